import {
  build,
  type Cell,
  fieldCell,
  followCell,
  itemCell,
  Kind,
  keysIn,
  type PathStep,
  printPath,
  type TypeName,
} from '@schema-studio/schema';
import type { FieldRef } from '../draft/field-ref.ts';
import { fallbackGuess, guessesFor } from '../draft/guess/guess.ts';
import { type SampleValue, sampleOf } from '../draft/sample.ts';
import type { RawTable } from '../load/raw-table.ts';
import type { SourceNode } from '../results.ts';
import type { Validation } from '../validate/validation.ts';
import { columnRef, type MappingSource, mappingSourceOf } from './mapping-source.ts';

/** A node of the tree, with what suggestions need of it. */
export interface SourceField {
  readonly name: string;
  readonly path: string;
  readonly type: TypeName;
  readonly sample: readonly SampleValue[];
  readonly children: readonly SourceField[];
}

interface Branch {
  readonly name: string;
  readonly ref: FieldRef;
  readonly isPosition: boolean;
  readonly children: readonly Branch[];
}

const maxDepth = 8;
/** Enough for a point, a colour or a box. Any other position can be typed. */
const positions = [0, 1, 2, 3];
const samplesShown = 3;
const longestShown = 80;

/** `model` has the structure that is found at `steps`: within a list, that of one item. */
function branchesIn(column: string, root: Cell, steps: readonly PathStep[], model: Cell): Branch[] {
  if (steps.length >= maxDepth) return [];
  const branch = (name: string, more: readonly PathStep[], inner: Cell | undefined): Branch => {
    const all = [...steps, ...more];
    const ref = { ...columnRef(printPath([{ key: column }, ...all]), followCell(root, all).cell), key: name };
    return { name, ref, isPosition: !inner, children: inner ? branchesIn(column, root, all, inner) : [] };
  };
  const keys = keysIn(model);
  if (keys) return keys.map((key) => branch(key, [{ key }], fieldCell(model, key)));
  if (!model.kinds.includes(Kind.array) || !(model.shape ?? model.stored)) return [];
  const item = itemCell(model, build.toExpression(''));
  const ofItems = keysIn(item)?.map((key) => branch(`[].${key}`, [{ each: true }, { key }], fieldCell(item, key)));
  return ofItems ?? positions.map((index) => branch(`[${index}]`, [{ index }], undefined));
}

function typeOf(
  { key, cell: { kinds, stored } }: FieldRef,
  sample: readonly SampleValue[],
  isSheet: boolean,
): TypeName {
  if (stored) return stored.type;
  if (kinds.join() === Kind.object) return 'struct';
  if (kinds.join() === Kind.array) return 'list';
  const context = { name: key, kinds, isSheet };
  return (guessesFor(sample, context)[0] ?? fallbackGuess(context)).field.type;
}

async function sampleSource({ scanner, columns, frame }: MappingSource): Promise<SourceField[]> {
  const roots = columns.map(({ name, cell }) => ({
    name,
    ref: columnRef(name, cell),
    isPosition: false,
    children: branchesIn(name, cell, [], cell),
  }));
  const refsOf = ({ ref, children }: Branch): FieldRef[] => [ref, ...children.flatMap(refsOf)];
  const samples = await sampleOf(scanner, roots.flatMap(refsOf));
  const fieldsOf = ({ name, ref, isPosition, children }: Branch): SourceField[] => {
    const sample = samples.get(ref) ?? [];
    if (isPosition && sample.length === 0) return [];
    const type = typeOf(ref, sample, frame.file.reading.format === 'xlsx');
    return [{ name, path: ref.name, type, sample, children: children.flatMap(fieldsOf) }];
  };
  return roots.flatMap(fieldsOf);
}

const sourceFieldCache = new WeakMap<RawTable, { readonly key: string; readonly fields: readonly SourceField[] }>();

/** Cached by the steps and the source schema, so editing a field does not sample again. */
export async function sourceFieldsIn(source: MappingSource): Promise<readonly SourceField[]> {
  const { frame, schema } = source;
  const key = JSON.stringify([frame.key, schema.mapping?.steps ?? [], schema.mapping?.source]);
  const known = sourceFieldCache.get(frame.file);
  if (known?.key === key) return known.fields;
  const fields = await sampleSource(source);
  sourceFieldCache.set(frame.file, { key, fields });
  return fields;
}

function nodeOf({ sample, children, ...field }: SourceField): SourceNode {
  const samples = sample
    .slice(0, samplesShown)
    .map(({ text }) => (text.length > longestShown ? `${text.slice(0, longestShown)}…` : text));
  return { ...field, samples, children: children.map(nodeOf) };
}

/** Every path that a field's `from` can name, after the mapping's steps. */
export async function sourceTree(validation: Validation, signal?: AbortSignal): Promise<SourceNode[]> {
  return (await sourceFieldsIn(mappingSourceOf(validation, signal))).map(nodeOf);
}
