// `map`: the engine's plan for a symbolic record, printed by the TypeScript dialect.

import { makePlan, type Plan, typescript } from '@schema-studio/compile';
import {
  allFields,
  build,
  type Column,
  cellOfJson,
  type Field,
  isNested,
  type Mapping,
  type Schema,
} from '@schema-studio/schema';
import type { Loss } from '../format.ts';
import { hasDefault } from '../shared/checks.ts';
import { Namer } from '../shared/identifiers.ts';
import { changed, notExported } from '../shared/loss.ts';
import { LossTracker } from '../shared/loss-tracker.ts';
import { objectType } from '../typescript/types.ts';
import { type SourceKeys, sourceKeysOf } from './source-keys.ts';
import { arrayCode } from './value-code.ts';
import { sourceJson, writeRow } from './write-row.ts';
import { writeSchema } from './write-schema.ts';

const { block, docComment, enclose, invoke, objectKey, quote, typeKey, Unprintable, use } = typescript;

export interface Mapper {
  readonly name: string;
  readonly schema: Schema;
  readonly mapping: Mapping;
  readonly program: typescript.Program;
  readonly tracker: LossTracker;
}

function refuseUnmappable({ group_by, source, steps }: Mapping): void {
  if (group_by.length > 0) throw new Unprintable('a row is made from a group of records (group_by)');
  if (source?.mapping) throw new Unprintable('the source has a mapping of its own');
  if (source && steps.some(({ step }) => step === 'explode' || step === 'join'))
    throw new Unprintable('the steps change the columns that the source declares');
}

function tableLosses({ steps, sort_by, missing, ambiguous }: Mapping): Loss[] {
  const details = [
    ...steps.map(({ step }) =>
      notExported(`the step ${step}, so map expects records that have already been through it`),
    ),
    sort_by.length > 0 && notExported('the sorting (sort_by), since it needs the whole table'),
    missing === 'skip' && changed('A missing source gives null, where missing: skip would leave the column out.'),
    ambiguous === 'skip' &&
      changed('An ambiguous key rejects the record, where ambiguous: skip would leave the column out.'),
  ];
  return details.flatMap((detail) => (detail ? [{ column: null, check: 'mapping', ...detail }] : []));
}

function planFor({ schema, mapping }: Mapper, { keys, fields }: SourceKeys): Plan {
  const columns = keys.map(({ name }) => ({
    name,
    cell: { ...cellOfJson(sourceJson(name)), absent: build.isNull(sourceJson(name)) },
  }));
  const source = mapping.source && { ...mapping.source, checks: [] };
  const forOneRecord = { ...mapping, ...(source && { source }), fields, steps: [], sort_by: [] };
  const plan = makePlan({ ...schema, checks: [], mapping: forOneRecord }, { columns, malformed: build.FALSE });
  const patterns = schema.columns.filter(({ regex }) => regex).map(({ name }) => name);
  const lack = plan.headerProblems.find(
    ({ check, column }) => check === 'required' && !patterns.includes(column ?? ''),
  );
  if (lack) throw new Unprintable(`${lack.column} ${lack.message}`);
  return plan;
}

/** Registers the document's parsing options, so that each gets its own conversion function. */
function registerParseOptions({ schema, mapping, program }: Mapper): void {
  for (const { field } of allFields([...schema.columns, ...(mapping.source?.columns ?? [])])) {
    const { nulls: _nulls, ...parse } = field.parse;
    if (!isNested(field) && Object.keys(parse).length > 0) program.expect(field, parse);
  }
  for (const transform of mapping.fields.flatMap(({ transforms = [] }) => transforms)) {
    if (transform.transform === 'to_timestamp' && transform.format !== undefined)
      program.expect({ type: 'timestamp' }, { format: transform.format });
  }
}

function otherAcceptedTypes(field: Field): string[] {
  const numbers = field.type === 'int64' ? ['number', 'string'] : field.type === 'decimal' ? ['number'] : [];
  return [
    ...numbers,
    ...(Object.keys(field.parse).length > 0 ? ['string'] : []),
    ...(hasDefault(field) ? ['null'] : []),
  ];
}

function sourceType({ mapping: { source } }: Mapper, { keys }: SourceKeys): string {
  const declared = source?.columns ?? [];
  const others = keys.flatMap(({ name, aliases, isNeeded }) => [
    ...(declared.some((column) => column.name === name) ? [] : [`${typeKey(name)}${isNeeded ? '' : '?'}`]),
    ...aliases.filter((alias) => !keys.some((key) => key.name === alias)).map((alias) => `${typeKey(alias)}?`),
  ]);
  const style = {
    comment: ({ title, description }: Column): string => docComment([title, description]),
    also: otherAcceptedTypes,
    isOptional: (column: Column): boolean =>
      !column.required || column.nullable || hasDefault(column) || column.aliases.length > 0,
  };
  return objectType(
    declared,
    style,
    [...new Set(others)].map((key) => `${key}: ${use('SourceValue')};`),
  );
}

function markConversions(schema: Schema, tracker: LossTracker): void {
  for (const { field } of allFields(schema.columns)) tracker.markExported(field, 'parse', 'aliases', 'coerce');
}

/** Throws `Unprintable` where there can be no `map`. */
export function writeMapper(mapper: Mapper): { sections: string[]; losses: Loss[] } {
  const { name, schema, mapping, program, tracker } = mapper;
  refuseUnmappable(mapping);
  registerParseOptions(mapper);
  const sourceKeys = sourceKeysOf(schema, mapping);
  const plan = planFor(mapper, sourceKeys);
  const namer = new Namer((wanted) => program.has(wanted) || wanted === 'map');
  const shared = { program, namer, reads: sourceKeys.reads, keys: sourceKeys.keys.map((key) => key.name) };
  // A strict schema has no place for a key that the mapping reads, unless it declares it.
  const consumed = schema.strict === true ? plan.usedSources : [];
  const consumedKeys = (from: Plan): string[] => {
    const declared = from.columns.flatMap(({ part, source }) => (part && source !== undefined ? source : []));
    return [...new Set([...declared, ...(from === plan ? consumed : [])])].map(quote);
  };
  const untaken = (from: Plan): string =>
    invoke(use('without'), 'record', arrayCode(consumedKeys(from).map((key) => `keys.get(${key})`)));

  const { source } = mapping;
  const sourceTracker = source && new LossTracker(source);
  const input =
    source &&
    plan.input &&
    writeRow(untaken(plan.input), { ...shared, schema: source, plan: plan.input, verb: 'read' });
  const others = input ? invoke(use('without'), 'checked.data', arrayCode(consumedKeys(plan))) : untaken(plan);
  const row = writeRow(others, { ...shared, schema, plan, verb: 'map' });
  const validated = (schemaName: string, members: readonly string[]): string =>
    `${use('validate')}(${schemaName}, ${block(members.map((member) => `${member},`))})`;
  const checking = [
    ...(input ? [`const checked = ${validated(`${name}SourceSchema`, input.members)};`] : []),
    ...(input ? [`if (!checked.success) return ${use('failure')}(checked.error.issues);`] : []),
    `return ${validated(`${name}Schema`, row.members)};`,
  ];
  const taken = ['source', 'keys'].filter((local) =>
    checking.some((line) => line.includes(local === 'keys' ? 'keys.get(' : '(source)')),
  );
  const wanted = sourceKeys.keys.map((key) => `${objectKey(key.name)}: ${arrayCode(key.aliases.map(quote))}`);
  const isStrict = (source ?? schema).strict === true;
  const finding = invoke(use('findKeys'), 'record', 'sourceKeys', ...(isStrict ? ['true'] : []));
  const sections = [
    ...(source && sourceTracker
      ? [`export const ${name}SourceSchema = ${writeSchema({ schema: source, program, tracker: sourceTracker })};`]
      : []),
    `export interface ${name}Source ${sourceType(mapper, sourceKeys)}`,
    `/** Maps, converts and checks one record. Throws a ZodError that has every problem. */\nexport function map(record: ${name}Source): ${name} ${block(['const result = safeMap(record);', 'if (!result.success) throw result.error;', 'return result.data;'])}`,
    `/** As \`map\`, but gives the problems, as \`safeParse\` does. */\nexport function safeMap(record: ${name}Source): z.ZodSafeParseResult<${name}> ${block(
      [
        `const { ${[...taken, 'issues'].join(', ')} } = ${finding};`,
        `if (issues.length > 0) return ${use('failure')}(issues);`,
        ...checking,
      ],
    )}`,
    `/** The keys that are read, each with its aliases. */\nconst sourceKeys = ${enclose('{', wanted, '}')};`,
    ...(input?.functions ?? []),
    ...row.functions,
  ];
  tracker.markExported(schema, 'mapping');
  markConversions(schema, tracker);
  if (source && sourceTracker) markConversions(source, sourceTracker);
  const ofSource =
    sourceTracker?.losses().map((loss) => ({ ...loss, message: `In the source: ${loss.message}` })) ?? [];
  return { sections, losses: [...ofSource, ...tableLosses(mapping)] };
}
