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
import { fieldOf } from '../draft/draft.ts';
import { type Outline, outlineOf, partsOf } from '../draft/outline.ts';
import { levelOfItems, type Spot } from '../draft/spot.ts';
import { type Study, studyAll } from '../draft/study.ts';
import type { Validation } from '../validate/validation.ts';
import { spotOf, steppedSource } from './stepped.ts';

export interface DraftedPath {
  readonly path: string;
  /** Every value at the path fits it. */
  readonly field: FieldDocument;
  /** Where the values could also be read in another way. */
  readonly ambiguities: readonly string[];
}

/** The spot at the end of the steps, and how many lists the path gathers its values into. */
function follow(spot: Spot, [step, ...rest]: readonly PathStep[], lists = 0): { spot: Spot; lists: number } {
  if (!step) return { spot, lists };
  if ('each' in step) {
    const { level, items } = levelOfItems(spot.level, [itemsIn(spot.cell)]);
    return follow({ ...spot, level, cell: itemCell(spot.cell, items[0] ?? spot.cell.text) }, rest, lists + 1);
  }
  const key = 'key' in step ? step.key : spot.key;
  return follow({ ...spot, key, cell: followCell(spot.cell, [step]).cell }, rest, lists);
}

/** The types that a draft would give columns that are filled from these paths. */
export async function draftPaths(
  validation: Validation,
  paths: readonly string[],
  signal?: AbortSignal,
): Promise<DraftedPath[]> {
  const { scanner, columns, frame } = steppedSource(validation, signal);
  const cells = new Map(columns.map(({ name, cell }) => [name, cell]));
  const subjects = paths.map((path) => {
    const { name, steps } = splitPath(path, (one) => cells.has(one));
    const cell = cells.get(name);
    if (!cell) throw new MissingSource(name, [...cells.keys()]);
    const { spot, lists } = follow({ ...spotOf(path, cell), key: name }, steps);
    const outer = steps.findIndex((step) => 'each' in step);
    const gathering = lists > 0 ? follow(spotOf(path, cell), steps.slice(0, outer)).spot : undefined;
    return { path, lists, outline: outlineOf(spot, []), list: gathering && outlineOf(gathering, []) };
  });
  const outlines = subjects.flatMap(({ outline, list }) => [...partsOf(outline), ...(list ? [list] : [])]);
  const studies = await studyAll(scanner, outlines, frame.file.reading, 'none');
  const studyOf = (outline: Outline): Study => studies.get(outline) as Study;
  const describe = (outline: Outline): FieldDocument => ({
    ...fieldOf(studyOf(outline), studyOf(outline).taken, 'none'),
    ...(outline.fields && {
      fields: outline.fields.map((inner) => ({
        name: inner.spot.key,
        ...describe(inner),
        ...(studyOf(inner).taken.facts.absent > 0 && { required: false }),
      })),
    }),
    ...Object.fromEntries(Object.entries(outline.inner ?? {}).map(([part, inner]) => [part, describe(inner)])),
  });
  // A path gives null where its key is absent.
  const gaps = (outline: Outline): Pick<FieldDocument, 'nullable'> => {
    const { empty, absent } = studyOf(outline).taken.facts;
    return empty + absent > 0 ? { nullable: true } : {};
  };

  return subjects.map(({ path, lists, outline, list }) => {
    let field: FieldDocument = { ...describe(outline), ...gaps(outline) };
    for (let depth = lists; depth > 0; depth--)
      field = { type: 'list', ...(depth > 1 ? { nullable: true } : list && gaps(list)), items: field };
    const ambiguities = partsOf(outline)
      .map(studyOf)
      .flatMap((study) => {
        const {
          others,
          outline: { spot },
          sample,
          warning,
        } = study;
        return [
          ...(others.length > 0 ? [ambiguityMessage(spot.name, sample, study)] : []),
          ...(warning ? [`${warning.reason}.`] : []),
        ];
      });
    return { path, field, ambiguities };
  });
}
