import type { ColumnType, NamedType } from '@schema-studio/schema';
import type { Emit, Encoder } from './encoder.ts';
import { compact, entriesOf, partsOf } from './json-text.ts';
import { type Loss, LossCounter } from './losses.ts';
import { TextBuffer } from './text-buffer.ts';

const nonFinite: Loss = { noun: 'value', how: 'as text, since JSON has no number for NaN or Infinity.' };
const noKeys: Loss = { noun: 'record', how: 'without keys. No record has a key, so the file has no columns.' };

function isNonFinite(text: string): boolean {
  return text === 'NaN' || text === 'Infinity' || text === '-Infinity';
}

/** Nested floats arrive as strings already, so only their type tells them from the text "NaN". */
function nonFiniteCount(type: ColumnType | undefined, json: string): number {
  if (!json.includes('NaN"') && !json.includes('Infinity"')) return 0;
  switch (type?.type) {
    case 'float32':
    case 'float64':
      return 1;
    case 'list':
      return partsOf(json).reduce((sum, item) => sum + nonFiniteCount(type.items, item), 0);
    case 'map':
      return entriesOf(json).reduce((sum, [, value]) => sum + nonFiniteCount(type.values, value), 0);
    case 'struct':
      return entriesOf(json).reduce((sum, [key, value]) => {
        const field = type.fields.find(({ name }) => name === key);
        return sum + nonFiniteCount(field, value);
      }, 0);
    default:
      return 0;
  }
}

/** Both formats put one compact record on a line; JSON wraps them in an array. */
export function jsonEncoder(format: 'json' | 'jsonl', columns: readonly NamedType[], emit: Emit): Encoder {
  const output = new TextBuffer(emit);
  const losses = new LossCounter();
  let rowCount = 0;
  let hasKeys = false;

  function valueWriter(column: NamedType): (text: string) => string {
    switch (column.type) {
      case 'string':
        return (text) => JSON.stringify(text);
      case 'boolean':
      case 'int8':
      case 'int16':
      case 'int32':
      case 'int64':
      case 'decimal':
        return (text) => text;
      case 'float32':
      case 'float64':
        return (text) => {
          if (!isNonFinite(text)) return text;
          losses.add(nonFinite, column.name);
          return `"${text}"`;
        };
      case 'date':
      case 'time':
      case 'timestamp':
      case 'timestamptz':
      case 'duration':
      case 'binary':
        return (text) => `"${text}"`;
      case 'list':
      case 'map':
      case 'struct':
      case 'any':
        return (text) => {
          const json = compact(text);
          losses.add(nonFinite, column.name, nonFiniteCount(column, json));
          return json;
        };
    }
  }

  const members = columns.map((column) => ({
    key: `${JSON.stringify(column.name)}:`,
    write: valueWriter(column),
  }));

  return {
    add(row): void {
      let record = '{';
      let separator = '';
      let index = 0;
      for (const { key, write } of members) {
        const cell = row[index++];
        if (cell === undefined) continue;
        record += separator + key + (cell === null ? 'null' : write(cell));
        separator = ',';
      }
      output.append(format === 'jsonl' ? `${record}}\n` : `${rowCount === 0 ? '[' : ','}\n${record}}`);
      rowCount++;
      hasKeys ||= separator !== '';
    },
    finish(): string[] {
      if (format === 'json') output.append(rowCount === 0 ? '[]\n' : '\n]\n');
      output.flush();
      if (!hasKeys) losses.add(noKeys, undefined, rowCount);
      return losses.notices();
    },
  };
}
