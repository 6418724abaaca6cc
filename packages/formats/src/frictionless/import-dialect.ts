import { dataFormats, type ReadOptions } from '@schema-studio/schema';
import type { Descriptor } from '../shared/descriptor.ts';
import { defined } from '../shared/descriptor-import.ts';
import { changed, notImported } from '../shared/loss.ts';
import type { LossReporter } from '../shared/loss-reporter.ts';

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

function headerOf(dialect: Descriptor, reporter: LossReporter): Pick<ReadOptions, 'header' | 'skip_rows'> {
  const rows = dialect
    .at('headerRows')
    .items()
    .map((row) => row.count() ?? 1);
  if (dialect.at('header').flag() === false) return { header: false };
  const [first] = rows;
  if (first === undefined) return {};
  if (rows.some((row, index) => row !== first + index)) {
    reporter.report('headerRows', changed('The header is taken as lines that follow one another.'));
  }
  return { header: rows.length > 1 ? rows.length : true, skip_rows: first > 1 ? first - 1 : undefined };
}

/** Dialect values that match what the reader always does. Line endings are detected. */
const usual: Readonly<Record<string, unknown>> = {
  doubleQuote: true,
  skipInitialSpace: false,
  skipBlankRows: true,
  headerJoin: ' ',
};

/** How a resource's file is read. Version 2 has a format's settings in the dialect, and version 5 of the tool in a section of it. */
export function readOptionsOf(resource: Descriptor, reporter: LossReporter): { read: ReadOptions; nulls: string[] } {
  const given = resource.at('format').text()?.toLowerCase().replace('ndjson', 'jsonl');
  const format = ([...dataFormats, 'tsv'] as const).find((known) => known === given);
  if (given && !format) reporter.report('format', notImported(`the format ${given}`));
  const read = { format, encoding: encodingOf(resource.at('encoding').text()) };
  const dialect = resource.at('dialect');
  if (typeof dialect.value === 'string') {
    reporter.report('dialect', notImported(`the dialect, since it is in another file, ${dialect.value}`));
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
    ...headerOf(dialect, reporter),
    sheet: typeof sheet?.value === 'number' ? sheet.count() : sheet?.text(),
    records: setting('property')?.text(),
  };
  const nulls = setting('nullSequence')?.texts() ?? [];
  setting('$schema', 'csvddfVersion', 'lineTerminator', 'keyed');
  for (const section of sections) {
    for (const key of section.unread().filter((one) => section.at(one).value !== usual[one])) {
      reporter.report(key, notImported(`the dialect's ${key}`));
    }
  }
  return { read: defined(options), nulls };
}
