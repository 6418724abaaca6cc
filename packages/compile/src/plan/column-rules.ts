import {
  build,
  type Column,
  type ColumnType,
  childOrigin,
  closestName,
  columnCheckMessage,
  type Expression,
  type Field,
  isNested,
  keyOfPart,
  keysIn,
  listed,
  lowerColumnCheck,
  type Origin,
  quoted,
  type Scope,
  typeNoun,
  typeText,
} from '@schema-studio/schema';
import type { Ask, Failure, Site } from './places.ts';
import type { MappedValue, Rule } from './plan.ts';
import type { PlanBuilder } from './plan-builder.ts';

const { and, not } = build;

export const couldNotBeChecked = 'could not be checked, since a cast failed or a number overflowed';

const isColumn = (field: Field): field is Column => 'name' in field;

function typeComplaint(field: Field): string {
  const { format, decimal_mark, group_mark } = field.parse;
  const marks =
    (decimal_mark ?? group_mark)
      ? ` written like 1${group_mark ?? ''}234${decimal_mark ?? (group_mark === '.' ? ',' : '.')}5`
      : '';
  return `is not ${field.coerce ? '' : 'stored as '}${typeNoun(field)}${format === undefined ? marks : ` in the format ${format}`}`;
}

function isStoredAs(stored: ColumnType, field: Field): boolean {
  return field.type === 'any' || (isNested(field) ? stored.type === field.type : typeText(stored) === typeText(field));
}

/** What the file's keys and stored types show of one place. False where the place is missing, and has no rules. */
function checkStructure({ name, column, field, part, match, outer }: Site, plan: PlanBuilder): boolean {
  const said = { column: name, marks: [column], origin: field.origin };
  const { stored } = part.cell;
  if (!field.coerce && stored && !isStoredAs(stored, field)) {
    plan.find({ ...said, check: 'type', message: `is stored as ${typeText(stored)}, not as ${typeText(field)}` });
  }
  if (match?.by === 'similar_name')
    plan.notice('similar_name', `The key ${quoted(match.name)} is taken for ${quoted(name)}.`, name);
  if (plan.schema.strict === true && match && match.by === 'similar_name') {
    plan.find({
      ...said,
      check: 'strict',
      message: `is spelt ${quoted(match.name)} in the file, and a strict schema takes only the exact name`,
    });
  }
  if (match?.by !== 'none' || !isColumn(field) || !field.required) return true;
  // In JSON, an absent key is a null, so one that may be empty may be absent from every record.
  const isStoredStruct = outer?.part.cell.stored !== undefined;
  if (
    field.default !== undefined ||
    (field.nullable && (!isStoredStruct || plan.schema.add_missing_columns) && match.candidates.length === 0)
  )
    return true;
  const similarName = closestName(field.name, (outer && keysIn(outer.part.cell)) ?? []);
  const ambiguous = `is ambiguous: ${listed(match.candidates.map(quoted), 'and')} all fit its name`;
  const missing = `is missing from the file${similarName === undefined ? '' : `, which has ${quoted(similarName)}`}`;
  plan.find({
    ...said,
    check: 'required',
    ...(match.candidates.length > 1 ? { code: 'ambiguous_name', message: ambiguous } : { message: missing }),
    similarName,
  });
  return false;
}

function checkOtherKeys(site: Site, sites: readonly Site[], plan: PlanBuilder): void {
  if (site.field.type !== 'struct' || !plan.schema.strict) return;
  const taken = sites.flatMap(({ outer, match }) =>
    outer === site && match && match.by !== 'none' ? [match.name] : [],
  );
  for (const key of keysIn(site.part.cell)?.filter((one) => !taken.includes(one)) ?? []) {
    const name = `${site.name}.${key}`;
    if (plan.schema.strict === 'filter')
      plan.notice('undeclared_dropped', `Not declared, and dropped as strict: filter asks: ${quoted(name)}.`);
    else
      plan.find({
        column: name,
        check: 'strict',
        marks: [site.column],
        origin: { path: ['strict'] },
        message: 'is not declared, and the schema is strict',
      });
  }
}

function siteRules(site: Site, filling: MappedValue | undefined, scope: Scope, plan: PlanBuilder): void {
  const { name, field, part } = site;
  const usable = not(plan.alreadyRejected);
  const wasMapped = filling && filling.original.text !== filling.cell.text;
  const values = (originalText: Expression): Pick<Rule, 'originalText' | 'mapped'> =>
    wasMapped ? { originalText: filling.original.text, mapped: originalText } : { originalText };
  const about = (
    check: string,
    message: string,
    origin: Origin,
  ): Pick<Rule, 'column' | 'check' | 'message' | 'origin' | 'marks'> => ({
    column: name,
    check,
    message,
    origin,
    marks: [site.column],
  });
  const rowRule = (
    said: ReturnType<typeof about> & Partial<Pick<Rule, 'name' | 'severity'>>,
    ask: Ask<Expression>,
  ): void => {
    const { fails, originalText } = site.lift(
      (inner, present): Failure => ({ fails: ask(inner, present), originalText: inner.cell.text }),
    );
    plan.rule({ ...said, test: { kind: 'row', fails: and(usable, fails) }, ...values(originalText) });
  };

  rowRule(about('type', typeComplaint(field), childOrigin(field.origin, 'type')), ({ failed, cell }) =>
    cell.mappingFailed ? and(failed, not(cell.mappingFailed)) : failed,
  );
  if (!field.nullable)
    rowRule(about('nullable', 'must not be empty', childOrigin(field.origin, 'nullable')), ({ empty }, present) =>
      and(present, empty),
    );
  if (isColumn(field) && field.unique) {
    const test = {
      kind: 'unique',
      applies: and(usable, not(part.failed)),
      keys: [keyOfPart(part)],
      duplicates: field.duplicates,
    } as const;
    plan.rule({
      ...about('unique', 'appears more than once', childOrigin(field.origin, 'unique')),
      test,
      ...values(part.cell.text),
    });
  }
  for (const [index, check] of field.checks.entries()) {
    const sentence = columnCheckMessage(check, field);
    const said = {
      ...about(check.check, sentence, childOrigin(field.origin, 'checks', index)),
      name: check.name,
      severity: check.severity ?? 'error',
    };
    const own = lowerColumnCheck(check, part, scope);
    const lowered = (inner: Site['part']): typeof own => (inner === part ? own : lowerColumnCheck(check, inner, scope));
    for (const [place, test] of own.tests.entries()) {
      if (test.kind === 'presence')
        plan.rule({ ...said, test: { ...test, applies: and(usable, own.applies) }, originalText: part.cell.text });
      if (test.kind !== 'row') continue;
      rowRule(said, (inner, present) => {
        const { tests, applies } = lowered(inner);
        return and(present, applies, not((tests[place] as typeof test).passes));
      });
    }
    rowRule({ ...said, message: `${couldNotBeChecked}: it ${sentence}` }, (inner, present) =>
      and(present, lowered(inner).cannotEvaluate),
    );
  }
}

/** The rules and findings of one column and all its parts. */
export function planColumnRules(
  sites: readonly Site[],
  fillingOf: (site: Site) => MappedValue | undefined,
  scope: Scope,
  plan: PlanBuilder,
): void {
  const missing = new Set<Site | undefined>();
  for (const site of sites) {
    if ((site.outer && missing.has(site.outer)) || !checkStructure(site, plan)) {
      missing.add(site);
      continue;
    }
    checkOtherKeys(site, sites, plan);
    siteRules(site, fillingOf(site), scope, plan);
  }
}
