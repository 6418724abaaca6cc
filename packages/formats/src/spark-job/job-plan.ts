// Plans a schema without a file's header.
import { makePlan, type Plan, type Source } from '@schema-studio/compile';
import {
  type Column,
  type Expression,
  joinKey,
  matchesWhole,
  printPath,
  type Schema,
  type Step,
} from '@schema-studio/schema';
import {
  cellOfSlot,
  type Input,
  type InputRef,
  Inputs,
  inputOfPath,
  inputsOfChecks,
  inputsOfExpression,
  inputsOfField,
  inputsOfSteps,
  withWholeNames,
} from './inputs.ts';

/** The inputs that a column needs, or a step, and what follows if the file lacks them. */
export interface Requirement {
  readonly column: string | null;
  readonly slots: readonly string[];
  readonly otherwise: 'error' | 'null' | 'skip';
  readonly anyOf?: boolean;
  /** The step or the foreign key that is skipped without them. */
  readonly of?: string;
  /** The slot of the column that the step adds. */
  readonly adds?: string | undefined;
  /** The mapped columns that the grouping or the sorting needs. */
  readonly mapped?: readonly string[] | undefined;
  /** A second table, and the keys that it must have. */
  readonly table?: readonly [name: string, keys: readonly string[]] | undefined;
}

export interface JobPlan {
  readonly schema: Schema;
  readonly plan: Plan;
  readonly inputs: readonly Input[];
  readonly needs: readonly Requirement[];
  /** Columns that are planned only because a check names them; their own rules are those of their pattern. */
  readonly hidden: ReadonlySet<string>;
  /** Each is planned for one column, which the job then puts every match in. */
  readonly patterns: readonly { readonly column: Column; readonly plan: Plan }[];
  readonly source?: JobPlan;
}

export const checkId = (index: number): string => `checks[${index}]`;

/** Stands for a column that a step adds. No slot of the file's own columns starts so. */
const addedSlot = (name: string): string => `+${name}`;

function addedBy(step: Step | undefined): string | undefined {
  if (step?.step === 'join') return step.as ?? step.table;
  return step?.step === 'explode' && step.as !== step.path ? step.as : undefined;
}

function keysOfJoin(step: Step | undefined): Requirement['table'] {
  if (step?.step !== 'join' && step?.step !== 'patch') return undefined;
  return [step.table, step.on.map((key) => inputOfPath(joinKey(key).theirs)[0])];
}

const needsOfForeignKeys = ({ checks }: Schema): Requirement[] =>
  checks.flatMap((check, index): Requirement[] => {
    if (check.check !== 'foreign_key' || check.table === undefined) return [];
    const table = [check.table, check.references.map((path) => inputOfPath(path)[0])] as const;
    return [{ column: null, slots: [], otherwise: 'error', of: checkId(index), table }];
  });

function otherwiseFor(column: Column | undefined, { mapping, add_missing_columns }: Schema): Requirement['otherwise'] {
  if (mapping && mapping.missing !== 'error') return mapping.missing === 'skip' ? 'skip' : 'null';
  if (column && !column.required) return 'skip';
  return column && add_missing_columns && (column.nullable || column.default !== undefined) ? 'null' : 'error';
}

function requirementOf(column: Column, slot: string, schema: Schema): Requirement {
  return { column: column.name, slots: [slot], otherwise: otherwiseFor(column, schema) };
}

/** A schema's named columns, and those that its checks name through a pattern. */
function namedColumns(schema: Schema): { columns: Column[]; hidden: Set<string> } {
  const own = schema.columns.filter(({ regex }) => !regex);
  const others = [...new Set(inputsOfChecks(schema))].flatMap((name) => {
    const isOwn = own.some((column) => column.name.toLowerCase() === name.toLowerCase());
    const pattern = isOwn
      ? undefined
      : schema.columns.find((column) => column.regex && matchesWhole(column.name, name));
    return pattern ? [{ ...pattern, name, regex: false, unique: false, checks: [] }] : [];
  });
  return { columns: [...own, ...others], hidden: new Set(others.map(({ name }) => name)) };
}

function otherTables(schemas: readonly Schema[], refs: readonly InputRef[], inputs: Inputs): Map<string, Inputs> {
  const tables = new Map<string, Inputs>();
  const addColumns = (table: string, keys: readonly string[], others: readonly string[] = []): void => {
    const known = tables.get(table) ?? new Inputs();
    for (const name of [...keys.map((key) => inputOfPath(key)[0]), ...others]) known.add(name);
    tables.set(table, known);
  };
  for (const { checks, mapping } of schemas) {
    for (const check of checks)
      if (check.check === 'foreign_key' && check.table !== undefined) addColumns(check.table, check.references);
    for (const step of mapping?.steps ?? []) {
      if (step.step !== 'join' && step.step !== 'patch') continue;
      const taken =
        step.step === 'join'
          ? refs.flatMap(([name, key]) => (name === (step.as ?? step.table) ? (key ?? []) : []))
          : inputs.all.map(({ name }) => name);
      const keys = step.on.map((key) => joinKey(key).theirs);
      addColumns(step.table, keys, taken);
    }
  }
  return tables;
}

export function planJob(
  given: Schema,
  runtimeParams: ReadonlyMap<string, Expression>,
): { job: JobPlan; tables: Map<string, Inputs> } {
  const inputs = new Inputs();
  const quoted = new Set<string>();
  const { mapping } = given;
  const sourceSchema = mapping?.source;
  const sourceColumns = sourceSchema && namedColumns(sourceSchema);

  const sourceNeeds = sourceColumns?.columns.map((column) =>
    requirementOf(column, inputs.add(column.name, column.aliases).slot, sourceSchema as Schema),
  );

  const made = new Set(mapping?.steps.flatMap((step) => addedBy(step) ?? []));
  const inputFor = (name: string, aliases?: Column['aliases']): Input =>
    (sourceSchema && inputs.find(name)) || inputs.add(name, aliases);
  const slotsFor = (refs: readonly InputRef[]): string[] => [
    ...new Set(refs.map(([name]) => (made.has(name) ? addedSlot(name) : inputFor(name).slot))),
  ];
  const fields = mapping?.fields.map(withWholeNames) ?? [];
  const { columns, hidden } = namedColumns(given);
  const steps = mapping ? inputsOfSteps(mapping, given) : [];
  const refs = steps.flatMap((step) => step.refs);
  const stepNeeds = steps.map(({ id, refs: own, mapped, step }): Requirement => {
    const added = addedBy(step);
    return {
      column: null,
      slots: slotsFor(own),
      otherwise: 'error',
      of: id,
      adds: added && addedSlot(added),
      table: keysOfJoin(step),
      mapped: mapped?.length ? mapped : undefined,
    };
  });
  // The job goes through them in order, so what needs mapped columns comes after those.
  const needs = stepNeeds.filter(({ mapped }) => !mapped);
  for (const field of fields) {
    const { refs: own, anyOf } = inputsOfField(field, given);
    const inTransforms =
      field.transforms?.flatMap((one) => (one.transform === 'expr' ? inputsOfExpression(one.expr, given) : [])) ?? [];
    for (const [name] of own)
      if ([field.from].flat().includes(printPath([{ key: name }])) && printPath([{ key: name }]) !== name)
        quoted.add(name);
    refs.push(...own, ...inTransforms);
    const column = columns.find(({ name }) => name === field.to);
    if (column && (field.from ?? field.expr ?? field.value) === undefined) inputFor(column.name, column.aliases);
    const need = { column: column?.name ?? inputOfPath(field.to)[0], otherwise: otherwiseFor(column, given) };
    const wanted = [
      { ...need, slots: slotsFor(own), anyOf },
      { ...need, slots: slotsFor(inTransforms) },
    ];
    needs.push(...wanted.filter(({ slots }) => slots.length > 0));
  }
  const filled = new Set(fields.flatMap(({ to }) => [to, inputOfPath(to)[0]]));
  for (const column of columns.filter(({ name }) => !filled.has(name))) {
    const slot = made.has(column.name) ? addedSlot(column.name) : inputFor(column.name, column.aliases).slot;
    needs.push(requirementOf(column, slot, given));
  }
  needs.push(...stepNeeds.filter(({ mapped }) => mapped), ...needsOfForeignKeys(given));

  const tables = otherTables(sourceSchema ? [sourceSchema, given] : [given], refs, inputs);
  const others = Object.fromEntries([...tables].map(([name, table]) => [name, table.source(quoted)]));
  const source = inputs.source(quoted);
  // The job itself looks at the header, where the plan would otherwise drop what a strict schema filters.
  const open = (schema: Schema, named: readonly Column[]): Schema => ({ ...schema, strict: false, columns: named });
  const input = sourceSchema && sourceColumns && open(sourceSchema, sourceColumns.columns);
  const plan = makePlan(
    { ...open(given, columns), mapping: mapping && { ...mapping, fields, source: input } },
    source,
    others,
    runtimeParams,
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
        return { column, plan: makePlan(alone, matched, {}, runtimeParams) };
      });
  const ofSource = input &&
    plan.input &&
    sourceSchema && {
      schema: sourceSchema,
      plan: plan.input,
      inputs: inputs.all,
      needs: [...(sourceNeeds ?? []), ...needsOfForeignKeys(sourceSchema)],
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
