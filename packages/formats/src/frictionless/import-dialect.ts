import { dataFormats, type ReadOptions } from '@schema-studio/schema';
import type { Descriptor } from '../shared/descriptor.ts';
import { defined } from '../shared/descriptor-import.ts';
import type { Site } from '../shared/site.ts';

/** Python's names for encodings, where a browser has others. */
function encodingOf(name: string | undefined): string | undefined {
  return name
    ?.toLowerCase()
    .replaceAll('_', '-')
    .replace(/^utf-?8(-sig)?$/, 'utf-8')
    .replace(/^latin-1$/, 'latin1')
    .replace(/^utf-16-(le|be)$/, 'utf-16$1')
    .replace(/^cp(125\d)$/, 'windows-$1');
}

function headerOf(dialect: Descriptor, site: Site): Pick<ReadOptions, 'header' | 'skip_rows'> {
  const rows = dialect
    .at('headerRows')
    .items()
    .map((row) => row.count() ?? 1);
  if (dialect.at('header').flag() === false) return { header: false };
  const [first] = rows;
  if (first === undefined) return {};
  if (rows.some((row, index) => row !== first + index)) {
    site.lose('headerRows', 'The header is taken as lines that follow one another.');
  }
  return { header: rows.length > 1 ? rows.length : true, skip_rows: first > 1 ? first - 1 : undefined };
}

/** Settings that say what is done in any case. Line ends are told by themselves. */
const usual: Readonly<Record<string, unknown>> = {
  doubleQuote: true,
  skipInitialSpace: false,
  skipBlankRows: true,
  headerJoin: ' ',
};

/** How a resource's file is read. Version 2 has a format's settings in the dialect, and version 5 of the tool below it. */
export function readOptionsOf(resource: Descriptor, site: Site): { read: ReadOptions; nulls: string[] } {
  const given = resource.at('format').text()?.toLowerCase().replace('ndjson', 'jsonl');
  const format = ([...dataFormats, 'tsv'] as const).find((known) => known === given);
  if (given && !format) site.lose('format', `The format ${given} is left out.`);
  const read = { format, encoding: encodingOf(resource.at('encoding').text()) };
  const dialect = resource.at('dialect');
  if (typeof dialect.value === 'string') {
    site.lose('dialect', `The dialect is in ${dialect.value}, and is left out.`);
    return { read: defined(read), nulls: [] };
  }
  const sections = [dialect, ...['csv', 'excel', 'json'].map((key) => dialect.at(key))];
  const setting = (...keys: string[]): Descriptor | undefined =>
    sections.flatMap((section) => keys.map((key) => section.at(key))).find(({ isGiven }) => isGiven);
  const sheet = setting('sheet', 'sheetName', 'sheetNumber');
  const options: ReadOptions = {
    ...read,
    delimiter: setting('delimiter')?.text(),
    quote: setting('quoteChar')?.text(),
    ...headerOf(dialect, site),
    sheet: typeof sheet?.value === 'number' ? sheet.count() : sheet?.text(),
    records: setting('property')?.text(),
  };
  const nulls = setting('nullSequence')?.texts() ?? [];
  setting('$schema', 'csvddfVersion', 'lineTerminator', 'keyed');
  for (const section of sections) {
    for (const key of section.unread().filter((one) => section.at(one).value !== usual[one])) {
      site.lose(key, `The dialect's ${key} is left out.`);
    }
  }
  return { read: defined(options), nulls };
}
