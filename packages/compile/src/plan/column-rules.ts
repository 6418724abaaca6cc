import {
  build,
  type Column,
  type ColumnType,
  childOrigin,
  closestName,
  columnCheckMessage,
  type Expression,
  type Field,
  formatsOf,
  formatsText,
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
import type { Failure, FieldNode, PartVisitor } from './field-nodes.ts';
import type { MappedValue, Rule } from './plan.ts';
import type { PlanBuilder } from './plan-builder.ts';

const { and, not } = build;

export const couldNotBeChecked = 'could not be checked, since a cast failed or a number overflowed';

const isColumn = (field: Field): field is Column => 'name' in field;

function typeErrorMessage(field: Field): string {
  const { format, decimal_mark, group_mark } = field.parse;
  const marks =
    (decimal_mark ?? group_mark)
      ? ` (written like 1${group_mark ?? ''}234${decimal_mark ?? (group_mark === '.' ? ',' : '.')}5)`
      : '';
  return `is not ${field.coerce ? '' : 'stored as '}${typeNoun(field)}${format === undefined ? marks : ` in the format ${formatsText(formatsOf(field.parse))}`}`;
}

function isStoredAs(stored: ColumnType, field: Field): boolean {
  return field.type === 'any' || (isNested(field) ? stored.type === field.type : typeText(stored) === typeText(field));
}

/**
 * Checks one field against the file's keys and stored types. False where the field is missing, and so gets no rules.
 */
function checkStructure({ name, column, field, part, match, outer }: FieldNode, plan: PlanBuilder): boolean {
  const problem = { column: name, marks: [column], origin: field.origin };
  const { stored } = part.cell;
  if (!field.coerce && stored && !isStoredAs(stored, field)) {
    plan.headerProblem({
      ...problem,
      check: 'type',
      message: `is stored as ${typeText(stored)}, not as ${typeText(field)}`,
    });
  }
  if (match?.by === 'similar_name')
    plan.notice('similar_name', `The key ${quoted(match.name)} is used as ${quoted(name)}.`, name);
  if (plan.schema.strict === true && match && match.by === 'similar_name') {
    plan.headerProblem({
      ...problem,
      check: 'strict',
      message: `is named ${quoted(match.name)} in the file, and a strict schema needs the exact name`,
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
  const ambiguous = `is ambiguous: ${listed(match.candidates.map(quoted), 'and')} all match its name`;
  const missing = `is missing from the file${similarName === undefined ? '' : `, which has ${quoted(similarName)}`}`;
  plan.headerProblem({
    ...problem,
    check: 'required',
    ...(match.candidates.length > 1 ? { code: 'ambiguous_name', message: ambiguous } : { message: missing }),
    similarName,
  });
  return false;
}

function checkOtherKeys(node: FieldNode, nodes: readonly FieldNode[], plan: PlanBuilder): void {
  if (node.field.type !== 'struct' || !plan.schema.strict) return;
  const taken = nodes.flatMap(({ outer, match }) =>
    outer === node && match && match.by !== 'none' ? [match.name] : [],
  );
  for (const key of keysIn(node.part.cell)?.filter((one) => !taken.includes(one)) ?? []) {
    const name = `${node.name}.${key}`;
    if (plan.schema.strict === 'filter')
      plan.notice('undeclared_dropped', `Dropped by strict: filter, since not declared: ${quoted(name)}.`);
    else
      plan.headerProblem({
        column: name,
        check: 'strict',
        marks: [node.column],
        origin: { path: ['strict'] },
        message: 'is not declared, and the schema is strict',
      });
  }
}

function planFieldRules(node: FieldNode, mappedValue: MappedValue | undefined, scope: Scope, plan: PlanBuilder): void {
  const { name, field, part } = node;
  const usable = not(plan.alreadyRejected);
  const wasMapped = mappedValue && mappedValue.original.text !== mappedValue.cell.text;
  const values = (originalText: Expression): Pick<Rule, 'originalText' | 'mapped'> =>
    wasMapped ? { originalText: mappedValue.original.text, mapped: originalText } : { originalText };
  const about = (
    check: string,
    message: string,
    origin: Origin,
  ): Pick<Rule, 'column' | 'check' | 'message' | 'origin' | 'marks'> => ({
    column: name,
    check,
    message,
    origin,
    marks: [node.column],
  });
  const rowRule = (
    problem: ReturnType<typeof about> & Partial<Pick<Rule, 'name' | 'severity'>>,
    visit: PartVisitor<Expression>,
  ): void => {
    const { fails, originalText } = node.lift(
      (inner, present): Failure => ({ fails: visit(inner, present), originalText: inner.cell.text }),
    );
    plan.rule({ ...problem, test: { kind: 'row', fails: and(usable, fails) }, ...values(originalText) });
  };

  rowRule(about('type', typeErrorMessage(field), childOrigin(field.origin, 'type')), ({ failed, cell }) =>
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
    const problem = {
      ...about(check.check, sentence, childOrigin(field.origin, 'checks', index)),
      name: check.name,
      severity: check.severity ?? 'error',
    };
    const own = lowerColumnCheck(check, part, scope);
    const lowered = (inner: FieldNode['part']): typeof own =>
      inner === part ? own : lowerColumnCheck(check, inner, scope);
    for (const [testIndex, test] of own.tests.entries()) {
      if (test.kind === 'presence')
        plan.rule({ ...problem, test: { ...test, applies: and(usable, own.applies) }, originalText: part.cell.text });
      if (test.kind !== 'row') continue;
      rowRule(problem, (inner, present) => {
        const { tests, applies } = lowered(inner);
        return and(present, applies, not((tests[testIndex] as typeof test).passes));
      });
    }
    rowRule({ ...problem, message: `${couldNotBeChecked}: it ${sentence}` }, (inner, present) =>
      and(present, lowered(inner).cannotEvaluate),
    );
  }
}

/** The rules and header problems of one column and all its parts. */
export function planColumnRules(
  nodes: readonly FieldNode[],
  mappedValueOf: (node: FieldNode) => MappedValue | undefined,
  scope: Scope,
  plan: PlanBuilder,
): void {
  const missing = new Set<FieldNode | undefined>();
  for (const node of nodes) {
    if ((node.outer && missing.has(node.outer)) || !checkStructure(node, plan)) {
      missing.add(node);
      continue;
    }
    checkOtherKeys(node, nodes, plan);
    planFieldRules(node, mappedValueOf(node), scope, plan);
  }
}
