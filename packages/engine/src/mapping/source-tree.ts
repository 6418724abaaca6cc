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
import { guessesFor, lastResort } from '../draft/guess/guess.ts';
import { type Seen, sampleOf } from '../draft/sample.ts';
import type { Spot } from '../draft/spot.ts';
import type { RawTable } from '../load/raw-table.ts';
import type { SourceNode } from '../results.ts';
import type { Validation } from '../validate/validation.ts';
import { type Stepped, spotOf, steppedSource } from './stepped.ts';

/** A node of the tree, with what suggestions need of it. */
export interface SourcePlace {
  readonly name: string;
  readonly path: string;
  readonly type: TypeName;
  readonly sample: readonly Seen[];
  readonly children: readonly SourcePlace[];
}

interface Branch {
  readonly name: string;
  readonly spot: Spot;
  readonly isPosition: boolean;
  readonly children: readonly Branch[];
}

const deepest = 8;
/** Enough for a point, a colour or a box. Any other position can be typed. */
const positions = [0, 1, 2, 3];
const samplesShown = 3;
const longestShown = 80;

/** `model` has the structure that is found at `steps`: within a list, that of one item. */
function branchesIn(column: string, root: Cell, steps: readonly PathStep[], model: Cell): Branch[] {
  if (steps.length >= deepest) return [];
  const branch = (name: string, more: readonly PathStep[], inner: Cell | undefined): Branch => {
    const all = [...steps, ...more];
    const spot = { ...spotOf(printPath([{ key: column }, ...all]), followCell(root, all).cell), key: name };
    return { name, spot, isPosition: !inner, children: inner ? branchesIn(column, root, all, inner) : [] };
  };
  const keys = keysIn(model);
  if (keys) return keys.map((key) => branch(key, [{ key }], fieldCell(model, key)));
  if (!model.kinds.includes(Kind.array) || !(model.shape ?? model.stored)) return [];
  const item = itemCell(model, build.toExpression(''));
  const ofItems = keysIn(item)?.map((key) => branch(`[].${key}`, [{ each: true }, { key }], fieldCell(item, key)));
  return ofItems ?? positions.map((index) => branch(`[${index}]`, [{ index }], undefined));
}

function typeOf({ key, cell: { kinds, stored } }: Spot, sample: readonly Seen[], isSheet: boolean): TypeName {
  if (stored) return stored.type;
  if (kinds.join() === Kind.object) return 'struct';
  if (kinds.join() === Kind.array) return 'list';
  const setting = { name: key, kinds, isSheet };
  return (guessesFor(sample, setting)[0] ?? lastResort(setting)).field.type;
}

async function survey({ scanner, columns, frame }: Stepped): Promise<SourcePlace[]> {
  const roots = columns.map(({ name, cell }) => ({
    name,
    spot: spotOf(name, cell),
    isPosition: false,
    children: branchesIn(name, cell, [], cell),
  }));
  const spotsOf = ({ spot, children }: Branch): Spot[] => [spot, ...children.flatMap(spotsOf)];
  const samples = await sampleOf(scanner, roots.flatMap(spotsOf));
  const placesOf = ({ name, spot, isPosition, children }: Branch): SourcePlace[] => {
    const sample = samples.get(spot) ?? [];
    if (isPosition && sample.length === 0) return [];
    const type = typeOf(spot, sample, frame.file.reading.format === 'xlsx');
    return [{ name, path: spot.name, type, sample, children: children.flatMap(placesOf) }];
  };
  return roots.flatMap(placesOf);
}

const surveys = new WeakMap<RawTable, { readonly key: string; readonly places: readonly SourcePlace[] }>();

/** Only the steps and the source schema change it, so an edit of a field costs no new look. */
export async function placesIn(source: Stepped): Promise<readonly SourcePlace[]> {
  const { frame, schema } = source;
  const key = JSON.stringify([frame.key, schema.mapping?.steps ?? [], schema.mapping?.source]);
  const known = surveys.get(frame.file);
  if (known?.key === key) return known.places;
  const places = await survey(source);
  surveys.set(frame.file, { key, places });
  return places;
}

function nodeOf({ sample, children, ...place }: SourcePlace): SourceNode {
  const samples = sample
    .slice(0, samplesShown)
    .map(({ text }) => (text.length > longestShown ? `${text.slice(0, longestShown)}…` : text));
  return { ...place, samples, children: children.map(nodeOf) };
}

/** All that a field's `from` can name, as the steps leave it. */
export async function sourceTree(validation: Validation, signal?: AbortSignal): Promise<SourceNode[]> {
  return (await placesIn(steppedSource(validation, signal))).map(nodeOf);
}
