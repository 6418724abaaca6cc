// A job is written before any file is seen, so its plan is made for a source that has every column that the schema reads.

import type { Source } from '@schema-studio/compile';
import {
  allFields,
  build,
  type Cell,
  type Column,
  joinKey,
  Kind,
  looseName,
  type Mapping,
  type MappingField,
  type PathStep,
  parseExpression,
  parseSortKey,
  printPath,
  type Schema,
  SchemaError,
  type Step,
  splitPath,
  types,
  valueKinds,
} from '@schema-studio/schema';
import { Namer } from '../shared/identifiers.ts';
import { unlessThrown } from '../shared/unless-thrown.ts';

/** A column and, where the path goes on, the key inside it. */
export type InputRef = readonly [name: string, key?: string];

const inputRef = (name: string, [step]: readonly PathStep[]): InputRef => [
  name,
  step && 'key' in step ? step.key : undefined,
];

/** The columns that an expression names, also through the document's functions. */
export function inputsOfExpression(text: string, { functions }: Schema, locals: readonly string[] = []): InputRef[] {
  const found: InputRef[] = [];
  const visit = (node: unknown): void => {
    if (typeof node !== 'object' || node === null) return;
    const syntax = node as ReturnType<typeof parseExpression>;
    const root = syntax.kind === 'path' ? syntax.root : syntax;
    if (root.kind === 'name') {
      if (!locals.includes(root.name)) found.push(inputRef(root.name, syntax.kind === 'path' ? syntax.steps : []));
      return;
    }
    const own = syntax.kind === 'call' ? functions.find(({ name }) => name === syntax.name) : undefined;
    if (own) found.push(...inputsOfExpression(own.expr, { functions } as Schema, own.args));
    Object.values(node).forEach(visit);
  };
  const parsed = unlessThrown(SchemaError, () => parseExpression(text));
  // A key such as `by` may be a column's name without quotes.
  if (!parsed) return [[text]];
  visit(parsed);
  return found;
}

export function inputOfPath(path: string): InputRef {
  const { name, steps } = splitPath(path, () => false);
  return inputRef(name, steps);
}

const pathsOf = ({ to, from, expr, value }: MappingField): string[] =>
  expr !== undefined || value !== undefined ? [] : [from ?? to].flat();

/** `a.b` may be a path, or the name of a column: only the file can tell. Both are tried. */
export function withWholeNames<Field extends MappingField>(field: Field): Field {
  const paths = pathsOf(field);
  const both = paths.flatMap((path) =>
    inputOfPath(path)[0] === path || path.startsWith('"') ? [path] : [printPath([{ key: path }]), path],
  );
  return both.length > paths.length ? { ...field, from: both } : field;
}

/** The inputs that a field needs, and whether one of those is enough. */
export function inputsOfField(field: MappingField, schema: Schema): { refs: InputRef[]; anyOf: boolean } {
  if (field.expr !== undefined) return { refs: inputsOfExpression(field.expr, schema), anyOf: false };
  const isCount = field.aggregate === 'count' && field.from === undefined;
  return { refs: isCount ? [] : pathsOf(field).map(inputOfPath), anyOf: true };
}

/** A step, the grouping or the sorting, with the columns that it reads. */
export interface StepInputs {
  /** Its path in the mapping: `steps[0]`, `group_by` or `sort_by`. */
  readonly id: string;
  readonly refs: readonly InputRef[];
  /** The mapped columns that its keys name. */
  readonly mapped?: readonly string[];
  readonly step?: Step;
}

export const stepId = (index: number): string => `steps[${index}]`;

export function inputsOfSteps({ steps, fields, group_by, sort_by }: Mapping, schema: Schema): StepInputs[] {
  const inKeys = (texts: readonly string[]): InputRef[] =>
    texts.flatMap((text) => inputsOfExpression(parseSortKey(text, () => false).text, schema));
  const inStep = (step: Step): InputRef[] => {
    if (step.step === 'filter') return inputsOfExpression(step.expr, schema);
    if (step.step === 'explode') return [inputOfPath(step.path)];
    return step.step === 'newest'
      ? inKeys([...step.by, ...step.order_by])
      : step.on.map((key) => inputOfPath(joinKey(key).ours));
  };
  const declared = schema.columns.map(({ name }) => name);
  const aggregated = new Set(fields.flatMap(({ to, aggregate = 'first' }) => (aggregate === 'first' ? [] : to)));
  const ofKeys = (id: string, keys: readonly string[], columns: readonly string[]): StepInputs[] => {
    const all = inKeys(keys);
    const mapped = columns.filter((column) => all.some(([name]) => name === column));
    return all.length > 0 ? [{ id, refs: all.filter(([name]) => !mapped.includes(name)), mapped }] : [];
  };
  return [
    ...steps.map((step, index) => ({ id: stepId(index), refs: inStep(step), step })),
    ...ofKeys(
      'group_by',
      group_by,
      declared.filter((name) => !aggregated.has(name)),
    ),
    ...ofKeys('sort_by', sort_by, declared),
  ];
}

export function inputsOfChecks(schema: Schema): string[] {
  const checks = [...schema.checks, ...allFields(schema.columns).flatMap(({ field }) => field.checks)];
  const texts = checks.flatMap((check) =>
    Object.entries(check).flatMap(([key, value]) =>
      ['expr', 'where', 'column', 'columns', 'by'].includes(key) ? [value].flat() : [],
    ),
  );
  return texts.flatMap((text) => inputsOfExpression(String(text), schema).map(([name]) => name));
}

export interface Input {
  /** The job's SQL knows it as `<slot>_text` and `<slot>_kind`. */
  readonly slot: string;
  readonly name: string;
  readonly aliases: readonly string[];
  readonly cell: Cell;
}

export function cellOfSlot(slot: string): Cell {
  const kind = build.column(`${slot}_kind`, types.string);
  return {
    text: build.column(`${slot}_text`, types.string),
    kind,
    kinds: valueKinds,
    absent: build.isIn(kind, [Kind.absent]),
  };
}

/** The columns that a job reads from one table. */
export class Inputs {
  readonly #inputs = new Map<string, Input>();
  readonly #namer = new Namer();

  get all(): Input[] {
    return [...this.#inputs.values()];
  }

  /** The input of this name, or of one like it. */
  find(name: string): Input | undefined {
    return this.#inputs.get(name) ?? this.all.find((input) => looseName(input.name) === looseName(name));
  }

  add(name: string, aliases: Column['aliases'] = []): Input {
    const known = this.#inputs.get(name);
    const slot = known?.slot ?? this.#namer.name(name, 'snake', 'column');
    const input = {
      slot,
      name,
      aliases: [...new Set([...(known?.aliases ?? []), ...aliases])],
      cell: known?.cell ?? cellOfSlot(slot),
    };
    this.#inputs.set(name, input);
    return input;
  }

  /** A name with a dot in it is listed only in its quoted form, so that its bare form stays a path. */
  source(quoted: ReadonlySet<string> = new Set()): Source {
    const columns = this.all.map(({ name, cell }) => ({
      name: quoted.has(name) ? printPath([{ key: name }]) : name,
      cell,
    }));
    return { columns, malformed: build.isPresent(build.column('_malformed', types.string)) };
  }
}
