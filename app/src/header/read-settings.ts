import type { ReadInfo } from '@schema-studio/read';
import { counted, type ReadOptions } from '@schema-studio/schema';
import { delimiterNames, encodingName, formatNames, wholeFile } from './read-labels.ts';

type Setting = NonNullable<ReadOptions[keyof ReadOptions]>;

/** One thing that was detected about a file, and that the document's `read` can override. */
export interface ReadSetting {
  readonly key: keyof ReadOptions;
  readonly label: string;
  readonly choices: readonly Setting[];
  describe(setting: Setting): string;
}

const encodings = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'iso-8859-2',
  'iso-8859-15',
  'macintosh',
  'koi8-r',
  'shift_jis',
  'euc-jp',
  'euc-kr',
  'gb18030',
  'big5',
];

const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

const labelFrom =
  (names: Iterable<readonly [Setting, string]>) =>
  (setting: Setting): string =>
    capital(new Map(names).get(setting) ?? '') || String(setting);

/** The settings that apply to this file, and any others that are overridden, so that they can be reset. */
export function readSettings(reading: ReadInfo, overrides: ReadOptions): ReadSetting[] {
  const { format, sheets = [], recordPaths = [] } = reading;
  const isText = format === 'csv' || format === 'json' || format === 'jsonl';
  const hasLines = format === 'csv' || format === 'xlsx';
  const quotes = new Map([
    ['"', 'Double quote'],
    ['\\"', 'Double, escaped as \\"'],
    ["'", 'Single quote'],
    ['', 'None'],
  ]);
  const headers = new Map<Setting, string>([
    [true, 'One line'],
    [1, 'One line'],
    [2, 'Two lines'],
    [false, 'None'],
    [0, 'None'],
  ]);
  const settingFields: readonly (ReadSetting & { readonly applies: boolean })[] = [
    {
      key: 'format',
      label: 'Format',
      applies: isText,
      choices: ['csv', 'json', 'jsonl'],
      describe: labelFrom(Object.entries(formatNames)),
    },
    {
      key: 'encoding',
      label: 'Encoding',
      applies: isText,
      choices: encodings,
      describe: (label) => encodingName(String(label)),
    },
    {
      key: 'delimiter',
      label: 'Delimiter',
      applies: format === 'csv',
      choices: [...delimiterNames.keys()],
      describe: labelFrom(delimiterNames),
    },
    {
      key: 'quote',
      label: 'Quote',
      applies: format === 'csv',
      choices: [...quotes.keys()],
      describe: labelFrom(quotes),
    },
    { key: 'sheet', label: 'Sheet', applies: sheets.length > 0, choices: sheets, describe: String },
    {
      key: 'records',
      label: 'Records',
      applies: recordPaths.length > 0,
      choices: [...recordPaths, wholeFile],
      describe: (path) => (path === wholeFile || path === '' ? 'The whole file' : String(path)),
    },
    { key: 'header', label: 'Header', applies: hasLines, choices: [true, 2, false], describe: labelFrom(headers) },
    {
      key: 'skip_rows',
      label: 'Skip at the top',
      applies: hasLines,
      choices: Array.from({ length: 51 }, (_, count) => count),
      describe: (count) => (count === 0 ? 'Nothing' : counted(Number(count), format === 'csv' ? 'line' : 'row')),
    },
  ];
  return settingFields.filter(({ key, applies }) => applies || overrides[key] !== undefined);
}
