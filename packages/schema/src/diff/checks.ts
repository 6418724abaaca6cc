import { argumentsOf } from '../catalogue/arguments.ts';
import { columnChecks } from '../catalogue/column-checks.ts';
import { tableChecks } from '../catalogue/table-checks.ts';
import type { TypeName } from '../column-type.ts';
import type { ColumnCheck, TableCheck } from '../document/model.ts';
import { columnCheckMessage, tableCheckMessage } from '../rules/check-messages.ts';
import type { Scalar } from '../scalar.ts';
import { displayValue, listed } from '../wording.ts';
import { both, breaking, fingerprint, harmless, isSame, keyChange, type Pair, type SchemaChange } from './change.ts';
import { type Check, type Constraint, constraintsOf, implies, tokensOf } from './constraints.ts';

interface ComparedCheck {
  readonly check: Check;
  readonly fingerprint: string;
  readonly sentence: string;
  readonly where: string;
  readonly constraints: readonly Constraint[];
}

function withoutDefaults(check: Check): Check {
  const defaults = argumentsOf({ ...columnChecks, ...tableChecks }[check.check].args);
  const defaultValues = new Map<string, unknown>(defaults.map((one) => [one.name, one.default]));
  defaultValues.set('severity', 'error').set('ignore_nulls', true);
  return Object.fromEntries(Object.entries(check).filter(([key, value]) => defaultValues.get(key) !== value)) as Check;
}

/** `type` is undefined for a check on the table. */
function comparedCheck(written: Check, type: TypeName | undefined): ComparedCheck {
  const check = withoutDefaults(written);
  const { message: _message, ...plain } = check;
  const sentence = type ? columnCheckMessage(plain as ColumnCheck, { type }) : tableCheckMessage(plain as TableCheck);
  const where = tokensOf(check.where);
  return { check, sentence, where, fingerprint: fingerprint(check), constraints: constraintsOf(check, type ?? 'any') };
}

const rejects = ({ check }: ComparedCheck): boolean => check.severity !== 'warning';

/** The constraints of a check that the other checks do not already imply. A warning has none. */
function unimpliedConstraints(rule: ComparedCheck | undefined, others: readonly ComparedCheck[]): Constraint[] {
  if (!rule || !rejects(rule)) return [];
  // Over fewer rows, a count or a mean is a different figure, not a weaker constraint.
  const isOfAllRows = /^(row_count|aggregate|unique_values_eq|foreign_key|.*_ttest)$/.test(rule.check.check);
  const known = others
    .filter((other) => rejects(other) && (other.where === rule.where || (other.where === '' && !isOfAllRows)))
    .filter(({ check }) => check.ignore_nulls === false || rule.check.ignore_nulls !== false)
    .flatMap(({ constraints }) => constraints);
  return rule.constraints.filter((wanted) => !known.some((constraint) => implies(constraint, wanted)));
}

const matchers: readonly ((one: ComparedCheck, other: ComparedCheck) => boolean)[] = [
  (one, other) => one.fingerprint === other.fingerprint,
  (one, other) => one.check.name !== undefined && one.check.name === other.check.name,
  (one, other) => one.check.check === other.check.check && one.where === other.where,
  (one, other) => one.check.check === other.check.check,
  (one, other) => [one, other].every(({ constraints: [first] }) => first?.is === 'bound' && first.of === 'value'),
];

/** Pairs each new check with the old one that it most likely replaces. */
function matchOldChecks({ old, now }: Pair<readonly ComparedCheck[]>): Map<ComparedCheck, ComparedCheck> {
  const [found, free] = [new Map<ComparedCheck, ComparedCheck>(), new Set(old)];
  for (const isLike of matchers) {
    for (const rule of now.filter((one) => !found.has(one))) {
      const match = [...free].find((other) => isLike(other, rule));
      if (match && free.delete(match)) found.set(rule, match);
    }
  }
  return found;
}

/** Lists the added and removed values, which the truncated sentence for a long list would hide. */
function valueSetMessage({ old, now }: Pair<Check>): string | undefined {
  if (old.check !== 'isin' || now.check !== 'isin' || !isSame({ ...old, values: [] }, { ...now, values: [] })) return;
  const only = (values: readonly Scalar[], others: readonly Scalar[], words: string): string[] => {
    const known = new Set(others.map(displayValue));
    const rest = values.map(displayValue).filter((value) => !known.has(value));
    return rest.length > 0 ? [`${words} ${listed(rest, 'and')}`] : [];
  };
  const parts = [...only(now.values, old.values, 'now allows'), ...only(old.values, now.values, 'no longer allows')];
  return parts.join(', and ') || 'has its allowed values written another way';
}

function changeMessage({ old, now }: Pair<ComparedCheck | undefined>): string {
  if (!old || !now) return `${now ? 'new check' : 'check removed'}: ${(now ?? old)?.sentence}`;
  const words = valueSetMessage({ old: old.check, now: now.check });
  if (words) return words;
  if (old.sentence !== now.sentence) return `${now.sentence} (was: ${old.sentence})`;
  const [before, after]: Readonly<Record<string, unknown>>[] = [old.check, now.check];
  const keys = Object.keys({ ...before, ...after }).filter((key) => !isSame(before?.[key], after?.[key]));
  return `${now.sentence} (changed: ${keys.join(', ')})`;
}

/** `types` are those of the column; undefined for the table's checks. */
export function checkChanges(
  column: string | null,
  checks: Pair<readonly Check[]>,
  types?: Pair<TypeName>,
): SchemaChange[] {
  if (isSame(checks.old, checks.now)) return [];
  const old = checks.old.map((check) => comparedCheck(check, types?.old));
  const now = checks.now.map((check) => comparedCheck(check, types?.now));
  const earlier = matchOldChecks({ old, now });
  const kept = new Set(earlier.values());
  const pairs: Pair<ComparedCheck | undefined>[] = [
    ...now.map((rule) => ({ old: earlier.get(rule), now: rule })),
    ...old.filter((rule) => !kept.has(rule)).map((rule) => ({ old: rule, now: undefined })),
  ];
  const changes = pairs.flatMap((pair) => {
    if (pair.old?.fingerprint === pair.now?.fingerprint) return [];
    const [gained, lost] = [unimpliedConstraints(pair.now, old), unimpliedConstraints(pair.old, now)];
    const isOpaque = [gained, lost].every((constraints) => constraints.some(({ is }) => is === 'opaque'));
    const isElsewhere = gained.length > 0 && lost.length > 0 && pair.old?.where !== pair.now?.where;
    const effect = { ...breaking(gained.length > 0, lost.length > 0), judged: !isOpaque && !isElsewhere };
    const written = both(pair, (rule) => rule?.check);
    return keyChange(column, 'checks', written, effect, changeMessage(pair));
  });
  if (changes.length > 0) return changes;
  const order = both({ old, now }, (rules) => rules.map(({ check }) => check));
  return keyChange(column, 'checks', order, harmless, 'the checks are in a different order');
}
