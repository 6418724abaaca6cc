import { UserError } from '@schema-studio/schema';
import type { ByteWindow } from '../bytes/byte-window.ts';
import { Byte } from '../bytes/bytes.ts';
import type { ReadNotice } from '../table.ts';
import { listed } from '../wording.ts';
import type { JsonStart } from './json-start.ts';
import { JsonTokens } from './json-tokens.ts';
import { type ArrayLocation, type ObjectSummary, summariseObject } from './object-summary.ts';
import { type Framing, isClosingFence, truncatedError } from './record-scanner.ts';

export interface RecordsLocation {
  readonly format: 'json' | 'jsonl';
  readonly framing: Framing;
  readonly offset: number;
  readonly line: number;
  /** For records within an object: their path, all such paths, and any list of column names beside them. */
  readonly path?: string;
  readonly paths?: readonly string[];
  readonly names?: ArrayLocation;
  readonly notices: readonly ReadNotice[];
}

/** The value of `records` that selects the top-level value itself. */
const wholeDocument = '$';

const usualName = /(^|\.)(data|features|records|results?|rows|items|values?|hits|entries)$/i;

/** `window` must be at the start of the text, and is consumed. */
export async function findRecords(
  window: ByteWindow,
  start: JsonStart,
  isLines: boolean,
  records: string | undefined,
): Promise<RecordsLocation> {
  const { offset, line } = start;
  const wanted =
    records?.replace(/^\$\.|^\.(?=.)/, '').replace(/\[\*?\]$/, '') ||
    (records === undefined ? undefined : wholeDocument);
  const atTop = (format: 'json' | 'jsonl', framing: Framing): RecordsLocation => {
    if (wanted === undefined || wanted === wholeDocument) {
      return { format, framing, offset: offset + (framing === 'array' ? 1 : 0), line, notices: [] };
    }
    throw new UserError(`The records cannot be at "${records}": this file has them at its top level.`);
  };
  await window.seek(offset);
  const first = window.bytes[window.at];
  if (first === undefined) throw new UserError('The file is empty: it has only blank lines.');
  if (isLines) return atTop('jsonl', 'lines');
  if (first === Byte.openBracket) return atTop('json', 'array');
  if (first !== Byte.openBrace) throw new UserError(`The file is not JSON: line ${line} starts with neither { nor [.`);

  const summary = await summariseObject(window, line);
  if (!summary.isClosed) throw truncatedError(summary.line);
  if (await hasMore(window)) return atTop('jsonl', summary.line === line ? 'lines' : 'blocks');
  return withinObject(summary, start, wanted);
}

/** Moves the window past white space, and returns whether anything follows. */
export async function hasMore(window: ByteWindow, onLineBreaks?: (count: number) => void): Promise<boolean> {
  for (;;) {
    const tokens = Object.assign(new JsonTokens(), { bytes: window.bytes, at: window.at });
    const found = tokens.peek() >= 0;
    window.at = tokens.at;
    onLineBreaks?.(tokens.lineBreaks);
    // A fence closes the text only if the text ends there, and not just the window.
    if (found && !isClosingFence(window)) return true;
    if (window.done) return false;
    await window.extend();
  }
}

function withinObject({ arrays, keys }: ObjectSummary, start: JsonStart, wanted: string | undefined): RecordsLocation {
  const tables = arrays.filter((each) => each.objects > 0 || (each.arrays > 0 && usualName.test(each.path)));
  const paths = tables.slice(0, 50).map((each) => each.path);
  const weight = (each: ArrayLocation): number =>
    (each.objects + each.arrays + 0.5) * (usualName.test(each.path) ? 1e9 : 1);
  const emptyTable = arrays.filter((each) => /^(data|features|records|results|rows)$/.test(each.path));
  const chosen =
    wanted === undefined
      ? (tables.length > 0 ? tables : emptyTable).toSorted((a, b) => weight(b) - weight(a))[0]
      : arrays.find((each) => each.path === wanted);
  if (!chosen) {
    if (wanted !== undefined && wanted !== wholeDocument) {
      const known = paths.length > 0 ? ` It has records at ${listed(paths)}.` : '';
      throw new UserError(`The JSON has no array at "${wanted}".${known}`);
    }
    const notices: ReadNotice[] =
      wanted === undefined
        ? [{ code: 'single_object', message: 'The file holds one object, which was read as one row.' }]
        : [];
    return {
      format: 'json',
      framing: 'blocks',
      offset: start.offset,
      line: start.line,
      path: wholeDocument,
      paths,
      notices,
    };
  }
  if (arrays.some((each) => each !== chosen && each.path === chosen.path)) {
    throw new UserError(`The JSON has the key "${chosen.path}" twice, so it is not clear which holds the records.`);
  }
  const names = arrays.find((each) => each.path === chosen.path.replace(/[^.]*$/, 'columns'));
  const isAbove = (key: string): boolean => chosen.path.startsWith(`${key}.`);
  const parents = keys.filter(isAbove);
  const outside = [
    ...paths.filter((path) => path !== chosen.path && parents.some((key) => path.startsWith(`${key}.`))),
    ...keys.filter((key) => key !== chosen.path && !isAbove(key)),
  ];
  const notice: ReadNotice = {
    code: 'records_path',
    message: `The records were taken from "${chosen.path}"${outside.length > 0 ? `, leaving out ${listed(outside)}` : ''}.`,
    choices: [
      ...paths
        .filter((path) => path !== chosen.path)
        .slice(0, 8)
        .map((path) => ({ label: `Take "${path}"`, read: { records: path } })),
      { label: 'Read the whole object as one row', read: { records: wholeDocument } },
    ],
  };
  const { offset, line, path } = chosen;
  return {
    format: 'json',
    framing: 'array',
    offset,
    line,
    path,
    paths,
    names,
    notices: wanted === undefined ? [notice] : [],
  };
}
