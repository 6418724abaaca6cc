import type { NamedType } from '@schema-studio/schema';
import type { Emit, Encoder } from './encoder.ts';
import { isFormula } from './formula.ts';
import { countHeaderLosses, countRowLosses } from './grid-losses.ts';
import { unquoted } from './json-text.ts';
import { type Loss, LossCounter } from './losses.ts';
import type { WriteOptions } from './output-table.ts';
import { TextBuffer } from './text-buffer.ts';

/** Beyond RFC 4180: what readers trim, skip as a comment, or guess to be the delimiter. */
const needsQuotes = /[",\r\n\t;|]|^[\s#]|\s$/;

function field(text: string): string {
  return text === '' || needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

const escapedFormula: Loss = {
  noun: 'text value',
  how: "escaped with a leading ', since a spreadsheet could run such text as a formula. The ' is read back as part of the value. Use the exact text option to turn this off.",
};

/** Whether these notices of a written file tell of text that `exactText` would leave as it is. */
export const hasEscapedText = (notices: readonly string[]): boolean =>
  notices.some((notice) => notice.endsWith(escapedFormula.how));

export function csvEncoder(columns: readonly NamedType[], emit: Emit, options: WriteOptions): Encoder {
  const { delimiter = ',' } = options;
  const output = new TextBuffer(emit);
  const losses = new LossCounter();

  function textField(text: string, column: string): string {
    if (options.exactText || !isFormula(text)) return field(text);
    losses.add(escapedFormula, column);
    return field(`'${text}`);
  }

  function fieldWriter({ name, type }: NamedType): (text: string) => string {
    switch (type) {
      // Base64 has `+` and `/`, and so can be a formula: `+A1/B2+C`.
      case 'binary':
      case 'string':
        return (text) => textField(text, name);
      case 'any':
        return (json) => (json.startsWith('"') ? textField(unquoted(json), name) : field(json));
      case 'list':
      case 'map':
      case 'struct':
        return field;
      default:
        return (text) => text;
    }
  }

  const writers = columns.map(fieldWriter);
  countHeaderLosses(columns, losses);
  if (columns.length > 0) output.append(`${columns.map(({ name }) => textField(name, name)).join(delimiter)}\n`);

  return {
    add(row): void {
      let line = '';
      let index = 0;
      for (const write of writers) {
        if (index > 0) line += delimiter;
        const cell = row[index++];
        if (typeof cell === 'string') line += write(cell);
      }
      countRowLosses(columns, row, losses);
      // Readers that skip an empty line, as pandas does, keep this one.
      output.append(`${line || '""'}\n`);
    },
    finish(): string[] {
      output.flush();
      return losses.notices();
    },
  };
}
