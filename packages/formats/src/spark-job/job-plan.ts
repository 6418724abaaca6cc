// Plans a schema for a file that is not there yet.
import { makePlan, type Plan, type Source } from '@schema-studio/compile';
import { type Column, type Expression, joinKey, matchesWhole, printPath, type Schema } from '@schema-studio/schema';
import {
  type Asked,
  askedAt,
  askedBy,
  askedByChecks,
  askedBySteps,
  askedIn,
  cellOfSlot,
  type Input,
  Inputs,
  withWholeNames,
} from './inputs.ts';

/** The inputs that a column needs, or a step, and what follows if the file lacks them. */
export interface Need {
  readonly column: string | null;
  readonly slots: readonly string[];
  readonly otherwise: 'error' | 'null' | 'skip';
  readonly anyOf: boolean;
}

export interface JobPlan {
  readonly schema: Schema;
  readonly plan: Plan;
  readonly inputs: readonly Input[];
  readonly needs: readonly Need[];
  /** Columns that are planned only because a check names them; their own rules are those of their pattern. */
  readonly hidden: ReadonlySet<string>;
  /** Each is planned for one column, which the job then puts every match in. */
  readonly patterns: readonly { readonly column: Column; readonly plan: Plan }[];
  readonly source?: JobPlan;
}

export interface OtherTable {
  readonly inputs: Inputs;
  readonly keys: Set<string>;
}

function otherwiseFor(column: Column | undefined, { mapping, add_missing_columns }: Schema): Need['otherwise'] {
  if (mapping && mapping.missing !== 'error') return mapping.missing === 'skip' ? 'skip' : 'null';
  if (column && !column.required) return 'skip';
  return column && add_missing_columns && (column.nullable || column.default !== undefined) ? 'null' : 'error';
}

/** A schema's named columns, and those that its checks name through a pattern. */
function namedColumns(schema: Schema): { columns: Column[]; hidden: Set<string> } {
  const own = schema.columns.filter(({ regex }) => !regex);
  const others = [...new Set(askedByChecks(schema))].flatMap((name) => {
    const isOwn = own.some((column) => column.name.toLowerCase() === name.toLowerCase());
    const pattern = isOwn
      ? undefined
      : schema.columns.find((column) => column.regex && matchesWhole(column.name, name));
    return pattern ? [{ ...pattern, name, regex: false, unique: false, checks: [] }] : [];
  });
  return { columns: [...own, ...others], hidden: new Set(others.map(({ name }) => name)) };
}

function otherTables(schemas: readonly Schema[], asked: readonly Asked[], inputs: Inputs): Map<string, OtherTable> {
  const tables = new Map<string, OtherTable>();
  const ask = (table: string, keys: readonly string[], others: readonly string[] = []): void => {
    const known = tables.get(table) ?? { inputs: new Inputs(), keys: new Set<string>() };
    for (const key of keys) known.keys.add(known.inputs.add(askedAt(key)[0]).slot);
    for (const name of others) known.inputs.add(name);
    tables.set(table, known);
  };
  for (const { checks, mapping } of schemas) {
    for (const check of checks)
      if (check.check === 'foreign_key' && check.table !== undefined) ask(check.table, check.references);
    for (const step of mapping?.steps ?? []) {
      if (step.step !== 'join' && step.step !== 'patch') continue;
      const taken =
        step.step === 'join'
          ? asked.flatMap(([name, key]) => (name === (step.as ?? step.table) ? (key ?? []) : []))
          : inputs.all.map(({ name }) => name);
      ask(
        step.table,
        step.on.map((key) => joinKey(key).theirs),
        taken,
      );
    }
  }
  return tables;
}

export function planJob(
  given: Schema,
  lateParams: ReadonlyMap<string, Expression>,
): { job: JobPlan; tables: Map<string, OtherTable> } {
  const inputs = new Inputs();
  const quoted = new Set<string>();
  const { mapping } = given;
  const sourceSchema = mapping?.source;
  const sourceColumns = sourceSchema && namedColumns(sourceSchema);
  const needOf = (column: Column, input: Input, schema: Schema): Need => ({
    column: column.name,
    slots: [input.slot],
    otherwise: otherwiseFor(column, schema),
    anyOf: false,
  });
  const sourceNeeds = sourceColumns?.columns.map((column) =>
    needOf(column, inputs.add(column.name, column.aliases), sourceSchema as Schema),
  );

  const made = new Set(
    mapping?.steps.flatMap((step) =>
      step.step === 'join'
        ? [step.as ?? step.table]
        : step.step === 'explode' && step.as !== undefined && step.as !== step.path
          ? [step.as]
          : [],
    ),
  );
  const inputFor = (name: string, aliases?: Column['aliases']): Input =>
    (sourceSchema && inputs.find(name)) || inputs.add(name, aliases);
  const slotsFor = (asked: readonly Asked[]): string[] => [
    ...new Set(asked.filter(([name]) => !made.has(name)).map(([name]) => inputFor(name).slot)),
  ];
  const fields = mapping?.fields.map(withWholeNames) ?? [];
  const { columns, hidden } = namedColumns(given);
  const needs: Need[] = [];
  const asked = mapping ? askedBySteps(mapping, given) : [];
  for (const slot of slotsFor(asked)) needs.push({ column: null, slots: [slot], otherwise: 'error', anyOf: false });
  for (const field of fields) {
    const { asked: own, anyOf } = askedBy(field, given);
    const inTransforms =
      field.transforms?.flatMap((one) => (one.transform === 'expr' ? askedIn(one.expr, given) : [])) ?? [];
    for (const [name] of own)
      if ([field.from].flat().includes(printPath([{ key: name }])) && printPath([{ key: name }]) !== name)
        quoted.add(name);
    asked.push(...own, ...inTransforms);
    const column = columns.find(({ name }) => name === field.to);
    if (column && (field.from ?? field.expr ?? field.value) === undefined) inputFor(column.name, column.aliases);
    const need = { column: column?.name ?? askedAt(field.to)[0], otherwise: otherwiseFor(column, given) };
    const isMade = anyOf && own.some(([name]) => made.has(name));
    const wanted = [
      { ...need, slots: slotsFor(own), anyOf },
      { ...need, slots: slotsFor(inTransforms), anyOf: false },
    ];
    needs.push(...wanted.filter(({ slots }, index) => slots.length > 0 && !(index === 0 && isMade)));
  }
  const filled = new Set(fields.flatMap(({ to }) => [to, askedAt(to)[0]]));
  for (const column of columns.filter(({ name }) => !filled.has(name) && !made.has(name))) {
    needs.push(needOf(column, inputFor(column.name, column.aliases), given));
  }

  const tables = otherTables(sourceSchema ? [sourceSchema, given] : [given], asked, inputs);
  const others = Object.fromEntries([...tables].map(([name, table]) => [name, table.inputs.source(quoted)]));
  const source = inputs.source(quoted);
  // The job itself looks at the header, where the plan would otherwise drop what a strict schema filters.
  const open = (schema: Schema, named: readonly Column[]): Schema => ({ ...schema, strict: false, columns: named });
  const input = sourceSchema && sourceColumns && open(sourceSchema, sourceColumns.columns);
  const plan = makePlan(
    { ...open(given, columns), mapping: mapping && { ...mapping, fields, source: input } },
    source,
    others,
    lateParams,
  );

  const patternsOf = (schema: Schema, named: readonly Column[]): JobPlan['patterns'] =>
    schema.columns
      .filter(({ regex }) => regex && !schema.mapping?.group_by.length)
      .map((column) => {
        const matched: Source = {
          ...source,
          columns: [...source.columns, { name: column.name, cell: cellOfSlot('_matched') }],
        };
        const alone = { ...open(schema, [...named, { ...column, regex: false }]), checks: [], mapping: undefined };
        return { column, plan: makePlan(alone, matched, {}, lateParams) };
      });
  const ofSource = input &&
    plan.input &&
    sourceSchema && {
      schema: sourceSchema,
      plan: plan.input,
      inputs: inputs.all,
      needs: sourceNeeds ?? [],
      hidden: sourceColumns.hidden,
      patterns: patternsOf(sourceSchema, input.columns),
    };
  return {
    job: {
      schema: given,
      plan,
      inputs: inputs.all,
      needs,
      hidden,
      patterns: patternsOf(given, columns),
      source: ofSource,
    },
    tables,
  };
}
