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
import { formatOf, looksLikeCode, maxSetSize, notNegative, rangeCheck } from '../draft/checks.ts';
import { type SampleValue, totalOf } from '../draft/sample.ts';
import { profileAt } from '../profile/profile.ts';
import type { Suggestion } from '../results.ts';
import { quickFixOn } from './editing.ts';
import type { SampledField } from './sampled-field.ts';
import { evidence, nearlyHolds } from './wording.ts';

const { and, nullAsFalse, not } = build;

interface Candidate {
  readonly check: ColumnCheck;
  /** The kinds of check that make it redundant. */
  readonly coveredBy: RegExp;
}

const minValues = 5;

/** The trait that 90% of the sample shares, if any. */
function usual<Trait>(sample: readonly SampleValue[], traitOf: (text: string) => Trait): Trait | undefined {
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

function textCandidates({ sample }: SampledField): Candidate[] {
  const format = formatOf(sample, 0.9);
  if (format) return [{ check: { check: 'str_format', format }, coveredBy: /^str_format|match|isin/ }];
  if (sample.length < minValues) return [];
  const pattern = usual(sample, maskOf);
  if (pattern) return [{ check: { check: 'str_fullmatch', pattern }, coveredBy: /^str_format|match|isin/ }];
  const length = usual(sample, (text) => [...text].length);
  return length ? [{ check: { check: 'str_length', min: length, max: length }, coveredBy: /^str_|isin/ }] : [];
}

/** The values that recur. One that is far rarer than the others is more likely a typo than a category. */
async function setCandidates(sampled: SampledField): Promise<Candidate[]> {
  const { scanner, field, sample, stats } = sampled;
  const isText = field.type === 'string';
  if (!(isText || field.type.startsWith('int')) || sample.length * 3 > totalOf(sample)) return [];
  const { frequent } = await profileAt(scanner, sampled);
  const recurring = frequent.filter(({ count }) => count >= Math.max(2, Math.min(10, stats.filled / 200)));
  if (recurring.length === 0 || recurring.length > (isText ? 2 * maxSetSize : 10)) return [];
  const texts = recurring.map(({ value }) => value ?? '');
  const values = isText ? texts.sort() : texts.sort((one, other) => Number(one) - Number(other)).map(numberFrom);
  return [{ check: { check: 'isin', values }, coveredBy: /^(isin|equal_to|unique_values_eq)$/ }];
}

function rangeCandidates({ field, stats }: SampledField): Candidate[] {
  const range = rangeCheck(field, stats);
  const sign = { check: notNegative, coveredBy: /^(in_range|greater|isin|equal_to)/ };
  return [
    ...(familyOf(field) === 'number' ? [sign] : []),
    ...(range ? [{ check: range, coveredBy: /^(in_range|less|isin|equal_to)/ }] : []),
  ];
}

/** How many values each check would fail, by the expression that validation would run. */
async function failures(
  { schema, scanner, ref, field }: SampledField,
  checks: readonly ColumnCheck[],
): Promise<number[]> {
  if (checks.length === 0) return [];
  const part = convertPart(ref.cell, field);
  const scope = declaredScope(schema, absentPart);
  const conditions = checks.map((check) => {
    const { applies, tests } = lowerColumnCheck(check, part, scope);
    const passes = tests.flatMap((test) => (test.kind === 'row' ? [test.passes] : []));
    return nullAsFalse(and(ref.exists, applies, not(and(...passes))));
  });
  const { values, from } = duckdb.select(conditions, ref.level(scanner.table));
  const counts = values.map((sql, index) => `count(CASE WHEN ${sql} THEN 1 END) AS r${index}`);
  return (await scanner.rows<number[]>(`SELECT ${counts.join(', ')} FROM ${from}`))[0] ?? [];
}

/** The checks that hold or nearly hold, and that the field does not have. */
export async function suggestChecks(sampled: SampledField): Promise<Suggestion[]> {
  const { schema, ref, field, stats, isPerRow } = sampled;
  if (stats.filled < minValues) return [];
  const own = field.type === 'string' ? textCandidates(sampled) : rangeCandidates(sampled);
  const checks = [...(await setCandidates(sampled)), ...own]
    .filter(({ coveredBy }) => !field.checks.some(({ check }) => coveredBy.test(check)))
    .map(({ check }) => check);
  const counts = await failures(sampled, checks);
  const unit = isPerRow && stats.empty + stats.failed + stats.absent === 0 ? 'row' : 'value';
  return checks.flatMap((check, index) => {
    const failing = counts[index] ?? 0;
    if (!nearlyHolds(failing, stats.filled)) return [];
    const sentence = columnCheckMessage(check, field);
    const claim = sentence.replace(/^must (be|have) /, '').replace(/^must match/, 'matching');
    const label = sentence.replace(/^must/, 'Must');
    const fix = quickFixOn(schema, field, label, (path) => [{ insert: [...path, 'checks'], value: check }]);
    return [{ ...fix, column: ref.name, evidence: evidence(claim, failing, stats.filled, unit) }];
  });
}
