import type { ReadInfo } from '@schema-studio/read';
import { type DataFormat, quoted } from '@schema-studio/schema';

export const formatNames: Readonly<Record<DataFormat, string>> = {
  csv: 'Delimited text',
  json: 'JSON',
  jsonl: 'JSON Lines',
  parquet: 'Parquet',
  arrow: 'Arrow',
  xlsx: 'Excel',
};

export const delimiterNames: ReadonlyMap<string, string> = new Map([
  [',', 'comma'],
  [', ', 'comma and space'],
  [';', 'semicolon'],
  ['; ', 'semicolon and space'],
  ['\t', 'tab'],
  ['|', 'pipe'],
  ['||', 'two pipes'],
  ['\x01', 'Ctrl-A'],
  ['\x1f', 'unit separator'],
  ['~', 'tilde'],
  ['^', 'caret'],
  [':', 'colon'],
  [' ', 'space'],
]);

/** As `records`, the top-level value itself. */
export const wholeFile = '$';

export const encodingName = (label: string): string =>
  label.toUpperCase().replace('WINDOWS', 'Windows').replace('SHIFT_JIS', 'Shift JIS');

/** A short summary of how a file was read: `UTF-8`, `comma`. */
export function readingSummary({ format, gzip, settings }: ReadInfo): string[] {
  const { encoding, delimiter, sheet, records } = settings;
  const words =
    format === 'csv'
      ? [encoding && encodingName(encoding), delimiter && (delimiterNames.get(delimiter) ?? quoted(delimiter))]
      : [formatNames[format], sheet === undefined ? records !== wholeFile && records : String(sheet)];
  return [gzip && 'gzip', ...words].filter((word): word is string => Boolean(word));
}
