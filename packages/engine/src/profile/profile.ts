import { duckdb } from '@schema-studio/compile';
import {
  build,
  convertPart,
  type Expression,
  familyOf,
  itemsIn,
  membersIn,
  quoted,
  textOf,
  types,
  UserError,
} from '@schema-studio/schema';
import type { Scanner } from '../draft/scanner.ts';
import type { Profile, ValueCount } from '../results.ts';
import { frameFor } from '../validate/frame.ts';
import type { Validation } from '../validate/validation.ts';
import { countBins, edgesFor, sizeOf } from './bins.ts';
import { cachingScanner } from './caching-scanner.ts';
import { type Located, locate } from './locate.ts';
import { midway } from './number-edges.ts';

const { and, call, column, isPresent, nullOf, retype, share, when } = build;

const mostFrequent = 50;

/** Up to this many values, every figure is exact. Above it, figures that need memory for each value use a sample. */
const maxExactValues = 2_000_000;

export interface Measures {
  readonly usable: Expression;
  readonly failed: Expression;
  readonly value: Expression;
  /** What the bins are of. */
  readonly binned: Expression;
}

export function measuresOf({ ref: { cell }, field, isUsable: usable }: Located): Measures {
  const part = convertPart(cell, field);
  const family = familyOf(field);
  const isWhole = ['any', 'list', 'map', 'struct'].includes(family);
  const converted = isWhole ? when(isPresent(part.value), retype(part.cell.text, types.string)) : part.value;
  const value = share(when(usable, converted));
  const lengths: Partial<Record<typeof family, Expression>> = {
    text: call('length', value),
    any: call('length', value),
    binary: call('length', value),
    boolean: nullOf(types.integer),
    list: when(usable, call('list_length', itemsIn(part.cell))),
    map: when(usable, call('list_length', membersIn(part.cell))),
    struct: nullOf(types.integer),
  };
  return { usable, failed: and(usable, part.failed), value, binned: lengths[family] ?? value };
}

/** `SELECT` for the texts of some of an inner query's columns. */
function textsOf(names: readonly string[], { type }: Expression, others: string, inner: string): string {
  const { values, from } = duckdb.select(
    names.map((name) => textOf(column(name, type))),
    { sqlName: `(SELECT 0 AS rowid, * FROM (${inner}))` },
    '*',
  );
  return `SELECT ${values.map((sql, index) => `${sql} AS r${index}`).join(', ')}, ${others} FROM ${from}`;
}

type Text = string | null;
type Summary = [min: Text, max: Text, lower: Text, upper: Text, from: Text, to: Text, number, number, number];

async function summarise(scanner: Scanner, rows: string, { value }: Measures, stride: number): Promise<Summary> {
  const ordered = value.type.name === 'float' ? 'CASE WHEN NOT isnan(m0) THEN m0 END' : 'm0';
  const hasMedian = !['string', 'boolean'].includes(value.type.name);
  const sampled = stride > 1 ? ` FILTER (hash(${duckdb.position}) % ${stride} = 0)` : '';
  const middle = (share: number): string => (hasMedian ? `quantile_disc(${ordered}, ${share})${sampled}` : 'min(m0)');
  const inner = `SELECT min(${ordered}) AS least_, max(${ordered}) AS most_, ${middle(0.5)} AS lower_,
    ${middle(-0.5)} AS upper_, CAST(min(m1) AS VARCHAR) AS from_, CAST(max(m1) AS VARCHAR) AS to_,
    count(m0) AS filled_, count(CASE WHEN m2 THEN 1 END) AS rows_, count(CASE WHEN m3 THEN 1 END) AS failed_
    FROM (${rows})`;
  const sql = textsOf(['least_', 'most_', 'lower_', 'upper_'], value, 'from_, to_, filled_, rows_, failed_', inner);
  return (await scanner.rows<Summary>(sql))[0] as Summary;
}

/** Counts the values whose hash is a multiple of `stride`, which are that share of the different values. */
async function estimateDistinct(scanner: Scanner, rows: string, stride: number): Promise<number> {
  const sql = `SELECT count(DISTINCT h) FROM (SELECT CASE WHEN m0 IS NOT NULL AND hash(m0) % ${stride} = 0 THEN hash(m0) END AS h FROM (${rows}))`;
  const [[count = 0] = []] = await scanner.rows<[number]>(sql);
  return count * stride;
}

/** The counts are exact either way; with `isSketched`, a sketch chooses the values to count. */
async function tally(
  scanner: Scanner,
  rows: string,
  { value }: Measures,
  isSketched: boolean,
): Promise<{ frequent: ValueCount[]; distinct: number }> {
  const likely = `(SELECT unnest(approx_top_k(m0, ${mostFrequent})) AS m0 FROM (${rows}))`;
  const source = `(${rows})${isSketched ? ` SEMI JOIN ${likely} USING (m0)` : ''}`;
  const inner = `WITH groups AS MATERIALIZED (SELECT m0, count(*) AS n FROM ${source} GROUP BY m0)
    SELECT m0, n, (SELECT count(m0) FROM groups) AS distinct_ FROM groups
    ORDER BY m0 IS NULL, n DESC, m0 LIMIT ${mostFrequent}`;
  const found = await scanner.rows<[Text, number, number]>(
    `${textsOf(['m0'], value, 'n, distinct_', inner)} ORDER BY n DESC, m0`,
  );
  const frequent = found.flatMap(([text, count]) => (text === null ? [] : [{ value: text, count }]));
  return { frequent, distinct: found[0]?.[2] ?? 0 };
}

function medianOf({ type }: Expression, lower: string, upper: string): string | undefined {
  if (type.name === 'string' || type.name === 'boolean') return undefined;
  if (!build.isNumber(type)) return lower;
  return type.name === 'float' && lower !== upper ? String(Number(midway(lower, upper))) : midway(lower, upper);
}

export async function profileAt(scanner: Scanner, located: Located, exactUpTo = maxExactValues): Promise<Profile> {
  const measures = measuresOf(located);
  const { usable, failed, value, binned } = measures;
  const size = share(sizeOf(binned));
  const relation = located.ref.level(scanner.table);
  const rows = duckdb.selectAs('m', [value, size, usable, failed], relation);
  const stride = Math.ceil(scanner.rowCount / exactUpTo);

  const [min, max, lower, upper, from, to, filled, count, unconverted] = await summarise(
    scanner,
    rows,
    measures,
    stride,
  );
  const estimate = stride > 1 ? await estimateDistinct(scanner, rows, stride) : 0;
  const isSketched = estimate > exactUpTo / 2;
  const { frequent, distinct } = await tally(scanner, rows, measures, isSketched);
  const edges = from === null || to === null ? [] : edgesFor(binned.type, from, to);
  const median = lower === null || upper === null ? undefined : medianOf(value, lower, upper);
  const hasOrder = !['any', 'list', 'map', 'struct', 'binary'].includes(familyOf(located.field));
  return {
    count,
    empty: count - filled - unconverted,
    unconverted,
    distinct: isSketched ? Math.min(estimate, filled) : distinct,
    estimated: isSketched || (stride > 1 && median !== undefined),
    ...(hasOrder && min !== null && max !== null && { min, max }),
    ...(median !== undefined && { median }),
    binsOf: binned === value || located.field.type === 'boolean' ? 'values' : 'lengths',
    bins: edges.length > 0 ? await countBins(scanner, relation, size, edges) : [],
    frequent,
  };
}

/** Profiles a column or nested field of the checked table. Malformed rows are left out. */
export async function profileOf(validation: Validation, name: string, signal?: AbortSignal): Promise<Profile> {
  const located = locate(validation, name);
  if (!located) throw new UserError(`The file has no column ${quoted(name)}.`);
  const { cell, exists } = located.ref;
  const read = [cell.text, cell.kind, cell.absent ?? build.FALSE, cell.mappingFailed ?? build.FALSE, exists];
  // The cells of a list's items do not tell which of the table's columns they come from.
  const frame = located.isPerRow ? frameFor(validation.frame, read) : validation.frame;
  return profileAt(cachingScanner(validation.database, frame, signal), located);
}
