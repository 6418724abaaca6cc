import type { ReadOptions } from '@schema-studio/schema';
import type { ByteWindow } from '../bytes/byte-window.ts';
import { Byte, endOfLine, textOf } from '../bytes/bytes.ts';
import { mostCommon } from '../header/cell-class.ts';
import { distinctColumns } from '../header/column-names.ts';
import { isData } from '../header/header-evidence.ts';
import { repeatNotices } from '../header/table-notices.ts';
import { ShapeCounter } from '../shape-counter.ts';
import type { ReadNotice } from '../table.ts';
import { JsonSyntaxError } from './json-tokens.ts';
import { JsonValues } from './json-values.ts';
import type { Framing } from './record-scanner.ts';
import type { RecordLayout } from './record-writer.ts';

/** The first values at the window's position, only for detection: their numbers are not exact. */
export function sampleValues({ bytes, at }: ByteWindow, framing: Framing, line: number, maxCount: number): unknown[] {
  const values = Object.assign(new JsonValues(), { bytes, at, line, out: new Uint8Array(2 * (bytes.length - at) + 8) });
  const sample: unknown[] = [];
  for (let tries = 0; tries < maxCount && values.peek() >= 0; tries++) {
    const start = values.at;
    try {
      values.to = 0;
      values.line = line + values.lineBreaks;
      values.copyValue(new ShapeCounter(), 0);
      sample.push(
        JSON.parse(
          textOf(values.out, 0, values.to).replace(/^(NaN|-?Infinity)$|(?<=[[,:])(NaN|-?Infinity)(?=[,\]}])/g, '0'),
        ),
      );
      if (values.peek() === Byte.comma) values.at++;
    } catch (fault) {
      if (!(fault instanceof JsonSyntaxError)) throw fault;
      if (framing !== 'lines') break;
      values.at = endOfLine(bytes, start);
    }
  }
  return sample;
}

export interface DetectedLayout {
  readonly layout: RecordLayout;
  /** Only where the records are arrays, whose first may be a header. */
  readonly header?: boolean;
  readonly notices: readonly ReadNotice[];
}

export function detectLayout(
  sample: readonly unknown[],
  names: readonly unknown[],
  options: ReadOptions,
): DetectedLayout {
  const arrays = sample.filter((value): value is unknown[] => Array.isArray(value));
  const objects = sample.filter((value) => typeof value === 'object' && value !== null).length - arrays.length;
  if (sample.length === 0 || (objects > 0 && objects >= arrays.length))
    return { layout: { kind: 'objects' }, notices: [] };
  if (arrays.length < sample.length / 2) {
    const notices: ReadNotice[] = [
      { code: 'scalar_records', message: 'The records are plain values, which were read as the column "value".' },
    ];
    return { layout: { kind: 'values', columns: [{ name: 'value' }] }, notices };
  }
  const width = mostCommon(arrays.map((cells) => cells.length)) ?? 0;
  if (names.length === width && names.every((name) => typeof name === 'string')) {
    return { layout: { kind: 'arrays', columns: distinctColumns(names) }, notices: [] };
  }
  const [first = [], ...below] = arrays.map((cells) => cells.map((cell) => (cell === null ? '' : String(cell))));
  const isText = sample[0] === arrays[0] && arrays[0]?.every((cell) => typeof cell === 'string') === true;
  const header = options.header === undefined ? isText && !isData(first, below) : Boolean(options.header);
  const columns = distinctColumns(header ? first.map((name) => name.trim()) : Array(width).fill(''));
  const guess: ReadNotice = {
    code: 'array_records',
    message: `The records are arrays, and the first was read as ${header ? 'the header' : 'data'}.`,
    choices: [{ label: header ? 'It is data' : 'It is the header', read: { header: !header } }],
  };
  return {
    layout: { kind: 'arrays', columns },
    header,
    notices: [...(options.header === undefined ? [guess] : []), ...repeatNotices(columns)],
  };
}
