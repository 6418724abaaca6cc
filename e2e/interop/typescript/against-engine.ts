import { exportSchema } from '@schema-studio/formats';
import { printDocument, requireSchema } from '@schema-studio/schema';
import { beforeAll, expect, test } from 'vitest';
import { verdictOf } from '../engine.ts';
import { compile } from './compile.ts';
import { sources } from './mapping-cases.ts';

const yaml = (document) => printDocument({ version: 1, ...document });

/** A document whose `mapping.source` may name one of `sources`. */
export const loaded = (document) => requireSchema(yaml(document), { find: (id) => ({ id, text: yaml(sources[id]) }) });

const jsonLine = (row) =>
  JSON.stringify(row, (_, value) =>
    typeof value === 'bigint'
      ? `#${value}#`
      : typeof value === 'number' && !Number.isFinite(value)
        ? String(value)
        : value,
  ).replace(/"#(-?\d+)#"/g, '$1');

/** JSON whose numbers are kept as `{ $digits }`. */
const parseExactly = (line) =>
  JSON.parse(
    line.replace(/"(?:[^"\\]|\\.)*"|(-?\d[\d.eE+-]*)/g, (all, digits) => (digits ? `{"$digits":"${digits}"}` : all)),
  );

/** The engine's value in the form that ours has. It writes null for an absent key. */
function inFormOf(ours, theirs) {
  if (theirs === null || typeof theirs !== 'object')
    return typeof ours === 'number' && !Number.isFinite(ours) ? Number(theirs) : theirs;
  if (Array.isArray(theirs)) return theirs.map((item, index) => inFormOf(ours?.[index], item));
  if ('$digits' in theirs) return ({ bigint: BigInt, string: String }[typeof ours] ?? Number)(theirs.$digits);
  const present = Object.entries(theirs).filter(([key, value]) => value !== null || ours?.[key] !== undefined);
  return Object.fromEntries(present.map(([key, value]) => [key, inFormOf(ours?.[key], value)]));
}

/**
 * For each case, the export compiles, rejects the rows that the engine rejects, and gives the others as it does.
 * `lost` are the checks of the losses that it must report, and `validCount` how many rows both must accept.
 */
export function agreesWithEngine(cases) {
  let compiled: ReturnType<typeof compile>;
  let exports: ReturnType<typeof exportSchema>[];
  beforeAll(() => {
    exports = cases.map(({ document }) => exportSchema('zod', loaded(document)));
    compiled = compile(Object.fromEntries(exports.map(({ text }, index) => [`case${index}`, text])));
  });
  test.for(cases.map((one, index) => [one.title, one, index]))(
    '%s',
    async ([, { document, rows, lost = [], validCount }, index]) => {
      expect(compiled.errors(`case${index}`)).toEqual([]);
      expect(exports[index].losses.map(({ check }) => check)).toEqual(lost);
      const { safeMap, RowSchema } = compiled.load(`case${index}`);
      const results = rows.map((row) => (safeMap ? safeMap(row) : RowSchema.safeParse(row)));
      const file = new File([rows.map((row) => `${jsonLine(row)}\n`).join('')], 'data.jsonl');
      const { rejected, validLines } = await verdictOf(loaded(document).schema, file, { writes: true });
      expect(rows.filter((_, row) => !results[row].success)).toEqual([...rejected].map((row) => rows[row - 1]));
      const ours = results.flatMap(({ success, data }) => (success ? [data] : []));
      if (validCount !== undefined) expect(ours).toHaveLength(validCount);
      const theirs = validLines
        .split('\n')
        .filter(Boolean)
        .map((line, row) => inFormOf(ours[row], parseExactly(line)));
      expect(ours).toEqual(theirs);
    },
  );
}
