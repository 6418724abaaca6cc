// A job's plan as the data that its Python half runs.
import {
  type NamedValue,
  type Plan,
  type PlannedColumn,
  type Rule,
  respellPattern,
  type Stage,
  spark,
} from '@schema-studio/compile';
import {
  build,
  type ColumnType,
  type Expression,
  isNested,
  jsonOfPart,
  type Part,
  textOf,
  textOfPart,
} from '@schema-studio/schema';
import { Namer } from '../shared/identifiers.ts';
import { sparkTypes } from '../spark/types.ts';
import type { Input } from './inputs.ts';
import type { JobPlan } from './job-plan.ts';
import { Call, type Data, Sql } from './python-data.ts';

/** Gives the SQL of an expression on the table at hand. */
type Print = (value: Expression) => Sql;
type Fields = Readonly<Record<string, Data | undefined>>;

/** Runs `make` twice: first to learn which expressions it prints, so that what they share is worked out once. */
export function withValues<Made>(
  make: (sql: Print) => Made,
  named: ReadonlyMap<Expression, string> = new Map(),
): [Made, Data[]] {
  const wanted: Expression[] = [];
  make((value) => new Sql(String(wanted.push(value))));
  const { layers, texts } = spark.printValues(wanted, named, '_v');
  const made = make(() => new Sql(texts.shift() ?? ''));
  return [made, layers.map((layer) => new Map(layer.map(({ name, sql }) => [name, new Sql(sql)])))];
}

const byName = (values: readonly NamedValue[], sql: Print): Map<string, Data> =>
  new Map(values.map(({ name, value }) => [name, sql(value)]));

function stageFields(stage: Stage, sql: Print): Fields {
  switch (stage.kind) {
    case 'screen':
      return { as: stage.as };
    case 'filter':
      return { keep: sql(stage.keep) };
    case 'explode':
      return { list: sql(stage.list), as: stage.as };
    case 'newest':
      return { applies: sql(stage.applies), by: stage.by.map(sql), order: stage.order.map(sql) };
    case 'group':
      return { by: stage.by.map(sql), alone: sql(stage.alone), columns: byName(stage.columns, sql) };
    case 'sort':
      return {
        keys: stage.keys.map(({ value }) => sql(value)),
        descending: stage.keys.map(({ descending }) => descending),
      };
    case 'join': {
      const [theirs, values] = withValues((there) => ({
        theirs: stage.keys.map(([, key]) => there(key)),
        takes: byName(stage.takes, there),
      }));
      return {
        table: stage.table,
        ours: stage.keys.map(([key]) => sql(key)),
        ...theirs,
        matches: stage.matches,
        their_values: values,
      };
    }
  }
}

function stageData(stage: Stage): Data {
  const [fields, values] = withValues((sql) => ({
    ...stageFields(stage, sql),
    adds: stage.adds.length > 0 ? byName(stage.adds, sql) : undefined,
  }));
  return { kind: stage.kind, ...fields, values };
}

function testFields({ test }: Rule, sql: Print): Fields {
  if (test.kind === 'row') return { fails: sql(test.fails) };
  const applies = sql(test.applies);
  switch (test.kind) {
    case 'unique':
      return { applies, keys: test.keys.map(sql), duplicates: test.duplicates };
    case 'reference': {
      const [targets, values] =
        test.table === undefined ? [test.targets.map(sql)] : withValues((there) => test.targets.map(there));
      return { applies, keys: test.keys.map(sql), table: test.table ?? null, targets, their_values: values };
    }
    case 'presence':
      return { applies, options: new Map(test.options.map(({ name, found }) => [name, sql(found)])) };
    case 'groups': {
      const keys = test.by.map(({ name, value }) => ({ name, value: build.aggregate('min', value) }));
      const shown = [...keys, ...test.measures].map(({ name, value }) => ({ name, value: textOf(value) }));
      return {
        applies,
        by: test.by.map(({ value }) => sql(value)),
        passes: sql(test.passes),
        shown: byName(shown, sql),
      };
    }
    case 'ttest': {
      const { mean, relationship, alpha, equalVariance } = test;
      return {
        applies,
        samples: test.samples.map(({ value }) => sql(value)),
        mean,
        relationship,
        alpha,
        equal_var: equalVariance,
      };
    }
  }
}

function ruleData(rule: Rule, sql: Print): Data {
  const { column, check, message, test, name, marks } = rule;
  const severity = rule.onlyCounts ? 'notice' : rule.severity;
  const rejects = ['row', 'unique', 'reference'].includes(test.kind);
  return new Call('Rule', [column, check, message, test.kind, testFields(rule, sql)], {
    shown:
      check === 'malformed_row' && rule.shown.kind === 'literal'
        ? new Sql('_malformed')
        : rejects
          ? sql(rule.shown)
          : undefined,
    severity: severity === 'error' ? undefined : severity,
    name,
    uses: marks.length > 0 ? marks : undefined,
  });
}

/** Inside JSON, Spark reads no duration and no map key but text. */
function nestedType(type: ColumnType): string {
  switch (type.type) {
    case 'decimal':
      return `DECIMAL(${type.precision}, ${type.scale})`;
    case 'list':
      return `ARRAY<${nestedType(type.items)}>`;
    case 'map':
      return `MAP<STRING, ${nestedType(type.values)}>`;
    case 'struct':
      return type.fields.length === 0
        ? 'STRING'
        : `STRUCT<${type.fields.map((field) => `\`${field.name.replaceAll('`', '``')}\`: ${nestedType(field)}`).join(', ')}>`;
    default:
      return type.type === 'duration' ? 'STRING' : sparkTypes[type.type].sql;
  }
}

function typedValue(part: Part, sql: Print): Sql {
  const { field, value } = part;
  const type = nestedType(field);
  if (isNested(field) && type !== 'STRING')
    return new Sql(`from_json(${sql(jsonOfPart(part, false)).text}, ${spark.sqlText(type)})`);
  if (field.type === 'time' || field.type === 'any' || isNested(field)) return sql(textOfPart(part, true));
  if (field.type === 'timestamptz')
    return new Sql(`timestamp_micros(${sql(build.call('to_microseconds', value)).text})`);
  const { text } = sql(value);
  if (field.type === 'binary') return new Sql(`unbase64(${text})`);
  if (field.type === 'duration')
    return new Sql(`make_dt_interval(int(${text} DIV 86400000000), 0, 0, ${text} % 86400000000 * 0.000001)`);
  return new Sql(type === 'STRING' ? text : `CAST(${text} AS ${type})`);
}

function checksData(
  plan: Plan,
  rules: readonly Rule[],
  columns: readonly PlannedColumn[],
  inputs: readonly Input[],
): Data {
  const namer = new Namer();
  const named = plan.columns.flatMap(({ name, part }) => {
    const stem =
      part &&
      !isNested(part.field) &&
      columns.some((column) => column.name === name) &&
      namer.name(name, 'snake', 'column');
    return stem
      ? ([
          [part.value, `${stem}_value`],
          [part.failed, `${stem}_failed`],
        ] as const)
      : [];
  });
  const output = ({ name, part, cell, original, source }: PlannedColumn, sql: Print): Data =>
    new Call('Output', [name, part ? typedValue(part, sql) : sql(cell.text), sql(original.text)], {
      slot: inputs.find((input) => input.name === source)?.slot,
    });
  const [made, values] = withValues(
    (sql) => ({
      rules: rules.map((rule) => ruleData(rule, sql)),
      outputs: columns.map((column) => output(column, sql)),
    }),
    new Map(named),
  );
  return new Call('Checks', [], { ...made, values });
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
    const pattern = respellPattern(name, 'none', 'python');
    if (pattern === undefined) throw new spark.NoSparkSpelling(`Python has no spelling for the pattern ${name}.`);
    const checks = checksData(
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
      ({ column, slots, otherwise, anyOf }) =>
        new Call('Need', [column, slots, otherwise], { any_of: (anyOf && slots.length > 1) || undefined }),
    ),
    strict: schema.strict || undefined,
    ordered: schema.ordered || undefined,
    mode: schema.mapping?.mode,
    source: source && planData(source),
    stages: plan.stages.length > 0 ? plan.stages.map(stageData) : undefined,
    checks: checksData(
      plan,
      plan.rules.filter(({ column }) => column === null || !hidden.has(column)),
      declared,
      inputs,
    ),
    patterns: ofPatterns.length > 0 ? new Map(ofPatterns) : undefined,
  });
}
