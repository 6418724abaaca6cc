import {
  type FieldDocument,
  followCell,
  itemCell,
  itemsIn,
  MissingSource,
  type PathStep,
  splitPath,
} from '@schema-studio/schema';
import { ambiguityMessage } from '../draft/ambiguity.ts';
import { analyseFields, type FieldAnalysis } from '../draft/analyse-fields.ts';
import { fieldOf } from '../draft/draft.ts';
import { type FieldRef, levelOfItems } from '../draft/field-ref.ts';
import { type FieldNode, fieldTreeOf, flattenTree } from '../draft/field-tree.ts';
import type { Validation } from '../validate/validation.ts';
import { columnRef, mappingSourceOf } from './mapping-source.ts';

export interface DraftedPath {
  readonly path: string;
  /** Every value at the path fits it. */
  readonly field: FieldDocument;
  /** Where the values could also be read in another way. */
  readonly ambiguities: readonly string[];
}

/** The field at the end of the steps, and how many lists the path collects its values into. */
function follow(ref: FieldRef, [step, ...rest]: readonly PathStep[], lists = 0): { ref: FieldRef; lists: number } {
  if (!step) return { ref, lists };
  if ('each' in step) {
    const { level, items } = levelOfItems(ref.level, [itemsIn(ref.cell)]);
    return follow({ ...ref, level, cell: itemCell(ref.cell, items[0] ?? ref.cell.text) }, rest, lists + 1);
  }
  const key = 'key' in step ? step.key : ref.key;
  return follow({ ...ref, key, cell: followCell(ref.cell, [step]).cell }, rest, lists);
}

/** The types that a draft would give columns that are filled from these paths. */
export async function draftPaths(
  validation: Validation,
  paths: readonly string[],
  signal?: AbortSignal,
): Promise<DraftedPath[]> {
  const { scanner, columns, frame } = mappingSourceOf(validation, signal);
  const cells = new Map(columns.map(({ name, cell }) => [name, cell]));
  const inputs = paths.map((path) => {
    const { name, steps } = splitPath(path, (one) => cells.has(one));
    const cell = cells.get(name);
    if (!cell) throw new MissingSource(name, [...cells.keys()]);
    const { ref, lists } = follow({ ...columnRef(path, cell), key: name }, steps);
    const outer = steps.findIndex((step) => 'each' in step);
    const gathering = lists > 0 ? follow(columnRef(path, cell), steps.slice(0, outer)).ref : undefined;
    return { path, lists, node: fieldTreeOf(ref, []), list: gathering && fieldTreeOf(gathering, []) };
  });
  const nodes = inputs.flatMap(({ node, list }) => [...flattenTree(node), ...(list ? [list] : [])]);
  const analyses = await analyseFields(scanner, nodes, frame.file.reading, 'none');
  const analysisOf = (node: FieldNode): FieldAnalysis => analyses.get(node) as FieldAnalysis;
  const describe = (node: FieldNode): FieldDocument => ({
    ...fieldOf(analysisOf(node), analysisOf(node).chosen, 'none'),
    ...(node.fields && {
      fields: node.fields.map((inner) => ({
        name: inner.ref.key,
        ...describe(inner),
        ...(analysisOf(inner).chosen.stats.absent > 0 && { required: false }),
      })),
    }),
    ...Object.fromEntries(Object.entries(node.inner ?? {}).map(([part, inner]) => [part, describe(inner)])),
  });
  // A path gives null where its key is absent.
  const nullability = (node: FieldNode): Pick<FieldDocument, 'nullable'> => {
    const { empty, absent } = analysisOf(node).chosen.stats;
    return empty + absent > 0 ? { nullable: true } : {};
  };

  return inputs.map(({ path, lists, node, list }) => {
    let field: FieldDocument = { ...describe(node), ...nullability(node) };
    for (let depth = lists; depth > 0; depth--)
      field = { type: 'list', ...(depth > 1 ? { nullable: true } : list && nullability(list)), items: field };
    const ambiguities = flattenTree(node)
      .map(analysisOf)
      .flatMap((analysis) => {
        const {
          others,
          node: { ref },
          sample,
          warning,
        } = analysis;
        return [
          ...(others.length > 0 ? [ambiguityMessage(ref.name, sample, analysis)] : []),
          ...(warning ? [`${warning.reason}.`] : []),
        ];
      });
    return { path, field, ambiguities };
  });
}
