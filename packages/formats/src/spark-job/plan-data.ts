// A job's plan as the data that its Python half runs.
import { type Plan, type PlannedColumn, type Rule, spark, translatePattern } from '@schema-studio/compile';
import { type Expression, isNested, type Schema } from '@schema-studio/schema';
import { Namer } from '../shared/identifiers.ts';
import type { Input } from './inputs.ts';
import type { JobPlan } from './job-plan.ts';
import { Call, type Data } from './python-data.ts';
import { ruleData } from './rule-data.ts';
import { type Print, withValues } from './sql-values.ts';
import { stageData } from './stage-data.ts';
import { storedType, typedValue } from './typed-value.ts';

function checksData(
  schema: Schema,
  plan: Plan,
  rules: readonly Rule[],
  columns: readonly PlannedColumn[],
  inputs: readonly Input[],
): Data {
  const [namer, named, stored] = [new Namer(), new Map<Expression, string>(), new Map<string, Data>()];
  for (const { name, part, cell } of columns) {
    if (!part || isNested(part.field)) continue;
    const stem = namer.name(name, 'snake', 'column');
    named.set(part.value, `${stem}_value`).set(part.failed, `${stem}_failed`);
    const [input, type] = [inputs.find((one) => one.cell.text === cell.text), storedType(part)];
    if (input && type) stored.set(stem, [input.slot, type]);
  }
  const output = ({ name, part, cell, original, source }: PlannedColumn, sql: Print): Data =>
    new Call('Output', [name, part ? typedValue(part, sql) : sql(cell.text), sql(original.text)], {
      slot: inputs.find((input) => input.name === source)?.slot,
    });
  const parts = plan.columns.flatMap(({ part }) => part ?? []);
  const [made, values] = withValues(
    (sql) => ({
      rules: rules.map((rule) => ruleData(rule, parts, sql, schema)),
      outputs: columns.map((column) => output(column, sql)),
    }),
    named,
  );
  return new Call('Checks', [], { ...made, stored: stored.size > 0 ? stored : undefined, values });
}

export const inputData = ({ slot, name, aliases }: Input): Data =>
  new Call('Input', aliases.length > 0 ? [slot, name, aliases] : [slot, name]);

export function planData({ schema, plan, inputs, needs, hidden, patterns, source }: JobPlan): Data {
  // A column that is not declared passes through as the file has it, unless a step has changed it.
  const isAsRead = ({ part, cell, source: name }: PlannedColumn): boolean =>
    !part &&
    (inputs.some((input) => input.cell.text === cell.text) ||
      (!!schema.mapping?.group_by.length && inputs.some((input) => input.name === name)));
  const columns = plan.columns.filter((column) => !hidden.has(column.name) && !isAsRead(column));
  const order = new Map(schema.columns.map(({ name }, index) => [name, index]));
  const declared = columns.toSorted((one, other) => (order.get(one.name) ?? -1) - (order.get(other.name) ?? -1));
  const ofPatterns = patterns.map(({ column: { name, required }, plan: own }): [string, Data] => {
    const pattern = translatePattern(name, 'none', 'python');
    if (pattern === undefined)
      throw new spark.UnsupportedInSpark(`The pattern ${name} cannot be translated for Python.`);
    const checks = checksData(
      schema,
      own,
      own.rules.filter(({ marks }) => marks.includes(name)),
      own.columns.filter((column) => column.name === name),
      [],
    );
    return [pattern, [required, checks]];
  });
  return new Call('Plan', [], {
    inputs: inputs.map(inputData),
    needs: needs.map(
      ({ column, slots, otherwise, anyOf, of, adds, mapped, table }) =>
        new Call('Need', [column, slots, otherwise], {
          any_of: (anyOf && slots.length > 1) || undefined,
          of,
          adds,
          mapped,
          table,
        }),
    ),
    strict: schema.strict || undefined,
    ordered: schema.ordered || undefined,
    mode: schema.mapping?.mode,
    source: source && planData(source),
    stages: plan.stages.length > 0 ? plan.stages.map((stage) => stageData(stage, schema)) : undefined,
    checks: checksData(
      schema,
      plan,
      plan.rules.filter(({ column }) => column === null || !hidden.has(column)),
      declared,
      inputs,
    ),
    patterns: ofPatterns.length > 0 ? new Map(ofPatterns) : undefined,
  });
}
