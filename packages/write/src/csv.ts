import type { NamedType } from '@schema-studio/schema';
import type { Emit, Encoder } from './encoder.ts';
import { looksLikeFormula } from './formula.ts';
import { unquoted } from './json-text.ts';
import { wroteNotice } from './notice.ts';
import type { WriteOptions } from './output-table.ts';
import { TextBuffer } from './text-buffer.ts';

/** Beyond RFC 4180: what readers trim, skip as a comment, or guess to be the delimiter. */
const needsQuotes = /[",\r\n\t;|]|^[\s#]|\s$/;

function field(text: string): string {
  return text === '' || needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function csvEncoder(columns: readonly NamedType[], emit: Emit, options: WriteOptions): Encoder {
  const output = new TextBuffer(emit);
  let escaped = 0;
  let loneNulls = 0;

  function textField(text: string): string {
    if (options.exactText || !looksLikeFormula(text)) return field(text);
    escaped++;
    return field(`'${text}`);
  }

  function fieldWriter({ type }: NamedType): (text: string) => string {
    switch (type) {
      case 'string':
        return textField;
      case 'any':
        return (json) => (json.startsWith('"') ? textField(unquoted(json)) : field(json));
      case 'binary':
      case 'list':
      case 'map':
      case 'struct':
        return field;
      default:
        return (text) => text;
    }
  }

  const writers = columns.map(fieldWriter);
  if (columns.length > 0) output.append(`${columns.map(({ name }) => textField(name)).join(',')}\n`);

  return {
    add(row): void {
      let line = '';
      let index = 0;
      for (const write of writers) {
        if (index > 0) line += ',';
        const cell = row[index++];
        if (typeof cell === 'string') line += write(cell);
      }
      if (line === '') {
        loneNulls++;
        line = '""';
      }
      output.append(`${line}\n`);
    },
    finish(): string[] {
      output.flush();
      return [
        ...wroteNotice(
          escaped,
          'text value',
          "escaped with a leading ', since a spreadsheet takes text that starts with =, +, -, @, a tab or a carriage return for a formula. Ask for exact text to turn this off.",
        ),
        ...wroteNotice(loneNulls, 'null', 'as "", since a row of a one-column table would otherwise be a blank line.'),
      ];
    },
  };
}
