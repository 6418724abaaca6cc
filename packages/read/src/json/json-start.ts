import type { ByteWindow } from '../bytes/byte-window.ts';
import { bytesOf, textOf } from '../bytes/bytes.ts';

export interface JsonStart {
  /** Where in the text the first value starts, past any comment or Markdown fence. */
  readonly offset: number;
  readonly line: number;
  readonly skipped: readonly string[];
  /** Whether the text opens as only JSON does. */
  readonly opensAsJson: boolean;
  /** Whether most of the first lines are each a record. */
  readonly isLines: boolean;
  /** Whether the first line holds more than an opening bracket, and no array of records. */
  readonly mayBeLines: boolean;
}

const preamble = /^(?:[ \t]*(?:(?:\/\/|#|```)[^\r\n]*|\/\*[\s\S]*?\*\/[ \t]*)?(?:\r\n?|\n))*[ \t]*/;
// `[id],[name]` and `[1],x` are headers of text tables.
const opening =
  /^(\{\s*("|\}|$)|\[\s*(\{|\[\s*[-\d"[{\]tfn]|\]\s*$|$|("(?:[^"\\]|\\.){0,2000}"|-?\d[\d.eE+-]*|true|false|null)\s*(,|\]\s*$|$)))/;

export function findJsonStart(window: ByteWindow): JsonStart {
  const text = textOf(window.bytes, window.at, window.at + 2 ** 19);
  const before = preamble.exec(text.slice(0, 2 ** 14))?.[0] ?? '';
  const skipped = before.split(/\r\n?|\n/).slice(0, -1);
  const rest = text.slice(before.length).replaceAll('\x1e', '');
  const lines = rest.split(/\r\n?|\n/, 40).filter((line) => line.trim() !== '' && !line.startsWith('```'));
  const records = lines.map(isRecord);
  const [first = ''] = lines;
  // Lines that each hold an array of records are pages of one list.
  const mayBeLines = !/[[{]\s*$/.test(first) && !/^\[\s*\{/.test(rest);
  const isMostlyRecords = records.filter(Boolean).length >= lines.length / 2 && !/^\s*[\]}]/.test(lines.at(-1) ?? '');
  const isFirstCut = first.startsWith('{') && lines.length > 2 && records.slice(1).every(Boolean);
  const isLines = isFirstCut || (mayBeLines && lines.length > 1 && (records[0] === true || isMostlyRecords));
  return {
    offset: window.offset + window.at + bytesOf(before).length,
    line: skipped.length + 1,
    skipped,
    // The first of the lines may have lost its start, as the output of `tail -c` does.
    opensAsJson: opening.test(rest) || (isLines && /^[[{]|\}\s*$/.test(first)),
    mayBeLines,
    isLines,
  };
}

function isRecord(line: string): boolean {
  try {
    const value: unknown = JSON.parse(line);
    return typeof value === 'object' && value !== null;
  } catch {
    return false;
  }
}
