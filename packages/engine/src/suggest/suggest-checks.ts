import { duckdb } from '@schema-studio/compile';
import {
  absentPart,
  build,
  type ColumnCheck,
  columnCheckMessage,
  convertPart,
  declaredScope,
  escapePattern,
  familyOf,
  lowerColumnCheck,
  numberFrom,
} from '@schema-studio/schema';
import { formatOf, largestSet, looksLikeCode, notNegative, rangeCheck } from '../draft/checks.ts';
import { type Seen, totalOf } from '../draft/sample.ts';
import { profileAt } from '../profile/profile.ts';
import type { Suggestion } from '../results.ts';
import { offerOn } from './editing.ts';
import type { Examined } from './examined.ts';
import { evidence, nearlyHolds } from './wording.ts';

const { and, nullAsFalse, not } = build;

interface Candidate {
  readonly check: ColumnCheck;
  /** The kinds of check that already say as much. */
  readonly coveredBy: RegExp;
}

const fewestValues = 5;

/** What nine in ten of the sample have in common, if they do. */
function usual<Trait>(sample: readonly Seen[], traitOf: (text: string) => Trait): Trait | undefined {
  const counts = new Map<Trait, number>();
  for (const { text, count } of sample) counts.set(traitOf(text), (counts.get(traitOf(text)) ?? 0) + count);
  const total = totalOf(sample);
  return [...counts].find(([, count]) => count >= 0.9 * total)?.[0];
}

/** `AB-1234` as `[A-Z]{2}-\d{4}`. */
function maskOf(text: string): string | undefined {
  if (!looksLikeCode(text) || /[a-z]/.test(text)) return undefined;
  return text.replace(/[A-Z]+|\d+|./g, (run) => {
    const kind = /\d/.test(run) ? '\\d' : /[A-Z]/.test(run) ? '[A-Z]' : escapePattern(run);
    return run.length > 1 ? `${kind}{${run.length}}` : kind;
  });
}

function textCandidates({ sample }: Examined): Candidate[] {
  const format = formatOf(sample, 0.9);
  if (format) return [{ check: { check: 'str_format', format }, coveredBy: /^str_format|match|isin/ }];
  if (sample.length < fewestValues) return [];
  const pattern = usual(sample, maskOf);
  if (pattern) return [{ check: { check: 'str_fullmatch', pattern }, coveredBy: /^str_format|match|isin/ }];
  const length = usual(sample, (text) => [...text].length);
  return length ? [{ check: { check: 'str_length', min: length, max: length }, coveredBy: /^str_|isin/ }] : [];
}

/** The values that recur. One that is far rarer than the others is more likely a slip than a member. */
async function setCandidates(examined: Examined): Promise<Candidate[]> {
  const { scanner, field, sample, facts } = examined;
  const isText = field.type === 'string';
  if (!(isText || field.type.startsWith('int')) || sample.length * 3 > totalOf(sample)) return [];
  const { frequent } = await profileAt(scanner, examined);
  const recurring = frequent.filter(({ count }) => count >= Math.max(2, Math.min(10, facts.filled / 200)));
  if (recurring.length === 0 || recurring.length > (isText ? 2 * largestSet : 10)) return [];
  const texts = recurring.map(({ value }) => value ?? '');
  const values = isText ? texts.sort() : texts.sort((one, other) => Number(one) - Number(other)).map(numberFrom);
  return [{ check: { check: 'isin', values }, coveredBy: /^(isin|equal_to|unique_values_eq)$/ }];
}

function rangeCandidates({ field, facts }: Examined): Candidate[] {
  const range = rangeCheck(field, facts);
  const sign = { check: notNegative, coveredBy: /^(in_range|greater|isin|equal_to)/ };
  return [
    ...(familyOf(field) === 'number' ? [sign] : []),
    ...(range ? [{ check: range, coveredBy: /^(in_range|less|isin|equal_to)/ }] : []),
  ];
}

/** How many values each check would fail, by the expression that validation would run. */
async function failures({ schema, scanner, spot, field }: Examined, checks: readonly ColumnCheck[]): Promise<number[]> {
  if (checks.length === 0) return [];
  const part = convertPart(spot.cell, field);
  const scope = declaredScope(schema, absentPart);
  const conditions = checks.map((check) => {
    const { applies, tests } = lowerColumnCheck(check, part, scope);
    const passes = tests.flatMap((test) => (test.kind === 'row' ? [test.passes] : []));
    return nullAsFalse(and(spot.exists, applies, not(and(...passes))));
  });
  const { values, from } = duckdb.select(conditions, spot.level(scanner.table));
  const counts = values.map((sql, index) => `count(CASE WHEN ${sql} THEN 1 END) AS r${index}`);
  return (await scanner.rows<number[]>(`SELECT ${counts.join(', ')} FROM ${from}`))[0] ?? [];
}

/** The checks that hold or nearly hold, and that the field does not have. */
export async function suggestChecks(examined: Examined): Promise<Suggestion[]> {
  const { schema, spot, field, facts, isPerRow } = examined;
  if (facts.filled < fewestValues) return [];
  const own = field.type === 'string' ? textCandidates(examined) : rangeCandidates(examined);
  const checks = [...(await setCandidates(examined)), ...own]
    .filter(({ coveredBy }) => !field.checks.some(({ check }) => coveredBy.test(check)))
    .map(({ check }) => check);
  const counts = await failures(examined, checks);
  const unit = isPerRow && facts.empty + facts.failed + facts.absent === 0 ? 'row' : 'value';
  return checks.flatMap((check, index) => {
    const failing = counts[index] ?? 0;
    if (!nearlyHolds(failing, facts.filled)) return [];
    const sentence = columnCheckMessage(check, field);
    const claim = sentence.replace(/^must (be|have) /, '').replace(/^must match/, 'matching');
    const label = sentence.replace(/^must/, 'Must');
    const offer = offerOn(schema, field, label, (path) => [{ insert: [...path, 'checks'], value: check }]);
    return [{ ...offer, column: spot.name, evidence: evidence(claim, failing, facts.filled, unit) }];
  });
}
