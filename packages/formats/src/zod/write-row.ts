// The code that makes one row of a plan from a record: a function for each column, and the object of their results.
import { type Plan, type PlannedColumn, typescript } from '@schema-studio/compile';
import {
  build,
  type Column,
  cellOfJson,
  convertPart,
  type Expression,
  failedWithin,
  type MappingField,
  type Schema,
  typeNoun,
} from '@schema-studio/schema';
import { type Namer, styled } from '../shared/identifiers.ts';
import { isOptional, jsonAt } from './parts.ts';
import { writeField } from './write-field.ts';
import { keyPattern } from './write-schema.ts';

const { docComment, invoke, objectKey, property, use } = typescript;

export const sourceJson = (name: string): Expression => jsonAt(property('source', name));

export interface RowContext {
  readonly schema: Schema;
  readonly plan: Plan;
  readonly program: typescript.Program;
  readonly namer: Namer;
  /** What the functions' names start with. */
  readonly verb: string;
  /** The keys of the source that each field reads, by its `to`. */
  readonly reads: ReadonlyMap<string, readonly string[]>;
  readonly keys: readonly string[];
}

const fieldsOf = ({ name }: PlannedColumn, { schema }: RowContext): readonly MappingField[] =>
  schema.mapping?.fields.filter(
    ({ to }) => to === name || (to.startsWith(`${name}.`) && !schema.columns.some((other) => other.name === to)),
  ) ?? [];

function describe({ to, from, expr, value, transforms = [] }: MappingField): string {
  const start = expr ?? (value === undefined ? [from ?? to].flat().join(' or ') : 'a constant');
  return `${to}: ${[start, ...transforms.map(({ transform }) => transform)].join(' → ')}`;
}

function labelsOf(fields: readonly MappingField[], { plan, keys }: RowContext): [Expression, string][] {
  const stages = fields.flatMap(({ to, transforms = [] }) =>
    transforms.flatMap(({ transform }, index): [Expression, string][] => {
      const cell = plan.mappedValues.get(to)?.stages[index + 1];
      return cell ? [[cell.typed ?? cell.text, styled(`after ${transform}`, 'camel', '')]] : [];
    }),
  );
  const named = (name: string, ending: string): string => styled(`${name} ${ending}`, 'camel', 'key');
  return [
    ...keys.flatMap((name): [Expression, string][] => [[cellOfJson(sourceJson(name)).text, named(name, 'text')]]),
    ...(plan.input?.columns ?? []).flatMap(({ name, part }): [Expression, string][] =>
      part ? [[part.value, named(name, 'value')]] : [],
    ),
    ...stages,
  ];
}

function writeColumn(column: PlannedColumn, context: RowContext): { member: string; code: string }[] {
  const { plan, program, namer, verb, reads } = context;
  const { name, part, source } = column;
  if (!part) return [];
  const faults = plan.rules.flatMap(({ check, marks, test, isNotice, column: fieldPath, message }) => {
    if ((check !== 'transform' && check !== 'type') || isNotice || marks[0] !== name || test.kind !== 'row') return [];
    return { fails: test.fails, message: fieldPath === name ? message : `${fieldPath} ${message}` };
  });
  const fields = fieldsOf(column, context);
  const read = source === undefined ? fields.flatMap(({ to }) => reads.get(to) ?? []) : [source];
  const allAbsent = read.length > 0 ? build.and(...read.map((key) => build.isNull(sourceJson(key)))) : undefined;
  const called = namer.name(`${verb} ${name}`, 'camel', verb);
  const code = writeField(
    {
      head: `${docComment([fields.map(describe).join('\n')])}function ${called}(source: ${use('SourceRecord')})`,
      part,
      keepsUndeclaredKeys: plan.keepsUndeclaredKeys,
      absent: isOptional(part.field) ? (column.cell.absent ?? allAbsent) : undefined,
      faults,
      ruledOut: [plan.alreadyRejected],
      labels: labelsOf(fields, context),
    },
    program,
  );
  const needsSource = /\bsource[.[]/.test(code.slice(code.indexOf(`function ${called}(`)));
  return [
    {
      member: `${objectKey(name)}: ${called}(${needsSource ? 'source' : ''})`,
      code: needsSource ? code : code.replace(`(source: ${use('SourceRecord')})`, '()'),
    },
  ];
}

function writePattern(
  column: Column,
  others: string,
  { plan, program, namer, verb }: RowContext,
): { member: string; code: string }[] {
  const pattern = keyPattern(column);
  if (!pattern) return [];
  const part = convertPart(cellOfJson(jsonAt('value')), column);
  const called = namer.name(`${verb} ${column.name}`, 'camel', verb);
  const faults = [{ fails: failedWithin(part), message: `is not ${typeNoun(column)}` }];
  const head = `function ${called}(value: unknown)`;
  const code = writeField({ head, part, keepsUndeclaredKeys: plan.keepsUndeclaredKeys, faults }, program);
  return [{ member: `...${invoke(use('mapKeys'), others, pattern, called)}`, code }];
}

/** `others` is the code for the keys that no column has taken. */
export function writeRow(others: string, context: RowContext): { members: string[]; functions: string[] } {
  const { schema, plan } = context;
  // The first pattern that matches a key converts it, so it is spread last.
  const patterns = schema.columns.filter(({ regex }) => regex).reverse();
  const written = [
    ...patterns.flatMap((column) => writePattern(column, others, context)),
    ...plan.columns
      .filter(({ part }) => !(part?.field as Column)?.regex)
      .flatMap((column) => writeColumn(column, context)),
  ];
  const passing = schema.mapping?.mode === 'replace' ? [] : [`...${others}`];
  return { members: [...passing, ...written.map(({ member }) => member)], functions: written.map(({ code }) => code) };
}
