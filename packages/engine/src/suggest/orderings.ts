import { duckdb } from '@schema-studio/compile';
import { build, familyOf, quoteName, types } from '@schema-studio/schema';
import type { Scanner } from '../draft/scanner.ts';
import type { Suggestion } from '../results.ts';
import type { Validation } from '../validate/validation.ts';
import { evidence, nearlyHolds } from './wording.ts';

const { cast, not, when } = build;

const [maxColumns, minRows] = [8, 5];

/** Pairs of date columns of which one is never, or hardly ever, before the other. */
export async function suggestOrderings({ schema, plan }: Validation, scanner: Scanner): Promise<Suggestion[]> {
  const columns = plan.columns
    .flatMap(({ name, part }) => (part && familyOf(part.field) === 'datetime' ? [{ name, part }] : []))
    .slice(0, maxColumns);
  const names = columns.map(({ name }) => quoteName(name));
  const pairs = columns.flatMap((_, one) => columns.slice(0, one).map((_, other) => [other, one] as const));
  if (pairs.length === 0) return [];
  const timestamps = columns.map(({ part }) => when(not(plan.alreadyRejected), cast(part.value, types.timestamp)));
  const counts = pairs.flatMap(([one, other]) =>
    ['<', '=', '>'].map((operator) => `count(CASE WHEN m${one} ${operator} m${other} THEN 1 END)`),
  );
  const [found = []] = await scanner.rows<number[]>(
    `SELECT ${counts.map((sql, index) => `${sql} AS r${index}`).join(', ')}
    FROM (${duckdb.selectAs('m', timestamps, scanner.table)})`,
  );
  const held = pairs.flatMap(([one, other], index) => {
    const [before = 0, same = 0, after = 0] = found.slice(index * 3);
    const [total, failing] = [before + same + after, Math.min(before, after)];
    const [early, late] = before >= after ? [one, other] : [other, one];
    return total >= minRows && same < total && nearlyHolds(failing, total) ? [{ early, late, total, failing }] : [];
  });

  const expressions = [...schema.checks, ...schema.columns.flatMap(({ checks }) => checks)].flatMap((check) =>
    'expr' in check ? [check.expr] : [],
  );
  const isChecked = (...pair: number[]): boolean =>
    expressions.some((expr) =>
      pair.every((index) => expr.includes(columns[index]?.name ?? '') || expr.includes(names[index] ?? '')),
    );
  const follows = (early: number, late: number): boolean =>
    held.some((one) => one.early === early && one.late === late);
  const isImplied = (early: number, late: number): boolean =>
    columns.some(({ part }, between) => !part.field.nullable && follows(early, between) && follows(between, late));
  return held
    .filter(({ early, late }) => !isChecked(early, late) && !isImplied(early, late))
    .map(({ early, late, total, failing }) => ({
      column: null,
      label: `${columns[late]?.name} must not be before ${columns[early]?.name}`,
      evidence: evidence('in this order', failing, total, 'row'),
      edits: [{ insert: ['checks'], value: { check: 'expr', expr: `${names[late]} >= ${names[early]}` } }],
    }));
}
