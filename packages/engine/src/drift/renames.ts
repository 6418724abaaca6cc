// Finds the new name of a column that a file lacks: by name, then by type and values, then by position.
import { type Column, familyOf, type MappingField, probableRenames } from '@schema-studio/schema';
import { mappingSourceOf } from '../mapping/mapping-source.ts';
import { nameSimilarity, nameWordsOf } from '../mapping/similarity.ts';
import { type Fit, shareOf, tryInputs } from '../mapping/trial.ts';
import type { Validation } from '../validate/validation.ts';
import type { Undeclared } from './undeclared.ts';

export interface MissingColumn {
  /** As problems name it. */
  readonly name: string;
  /** The struct that it is a field of. */
  readonly within: string | undefined;
  readonly column: Column;
  /** The mapping field whose source is missing. */
  readonly field: MappingField | undefined;
}

export interface Rename {
  readonly old: MissingColumn;
  readonly now: Undeclared;
  /** How the new column's values do under the old one's type and checks. Keys of structs are not tried. */
  readonly fit?: Fit | undefined;
}

/** Values are tried for this many pairs of columns. The rest follow once these are accepted. */
const maxTrials = 200;
const minSimilarity = 0.45;

const sourceNameOf = ({ column, field }: MissingColumn): string => [field?.from ?? []].flat()[0] ?? column.name;

function byName(olds: readonly MissingColumn[], news: readonly Undeclared[]): Rename[] {
  const renames = probableRenames(
    olds.map((old) => ({ name: sourceNameOf(old), family: familyOf(old.column), place: 'old' })),
    news.map(({ drafted }) => ({ name: drafted.name, family: familyOf(drafted), place: 'new' })),
  );
  return news.flatMap((now) => {
    const old = olds.find((one) => sourceNameOf(one) === renames.get(now.drafted.name));
    return old ? [{ old, now }] : [];
  });
}

function valuesFit({ old: { column, field }, now: { drafted }, fit }: Rename): boolean {
  if (!fit || fit.values === 0) return false;
  const [family, found] = [familyOf(column), familyOf(drafted)];
  // The format may have changed with the name.
  if (family === 'datetime' && drafted.type === column.type) return true;
  if (shareOf(fit) < 0.9) return false;
  // Any value passes as text, so only a check can show that numbers are codes.
  if (family === 'text' || family === 'any') return found === 'text' || column.checks.length > 0;
  // A few bad cells make the draft text.
  return found === family || found === 'text' || field?.transforms !== undefined;
}

function namesAreAlike({ old, now: { drafted } }: Rename): boolean {
  const wordsOf = (name: string): ReturnType<typeof nameWordsOf> => nameWordsOf(name, name);
  return nameSimilarity(wordsOf(sourceNameOf(old)), wordsOf(drafted.name)) >= minSimilarity;
}

/** The pairs in which a missing column has one candidate left, which is not the only one of another. */
function unambiguous(pairs: readonly Rename[]): Rename[] {
  const forced = pairs.filter((pair) => !pairs.some((other) => other !== pair && other.old === pair.old));
  return forced.filter((pair) => !forced.some((other) => other !== pair && other.now === pair.now));
}

async function renamesAmong(
  validation: Validation,
  olds: readonly MissingColumn[],
  news: readonly Undeclared[],
  signal?: AbortSignal,
): Promise<Rename[]> {
  const found = byName(olds, news);
  const isOpen = ({ old, now }: Rename): boolean => !found.some((one) => one.old === old || one.now === now);
  const source = mappingSourceOf(validation, signal);
  const pairs: Rename[] = [];
  for (const old of olds) {
    const open = news.filter((now) => isOpen({ old, now }));
    const isTried = old.within === undefined && pairs.length + open.length <= maxTrials;
    const inputs = isTried ? open.map(({ name }) => ({ from: name, transforms: old.field?.transforms })) : [];
    const fits = await tryInputs(source, old.column, inputs);
    pairs.push(...open.map((now, index) => ({ old, now, fit: fits[index] })));
  }

  const hasSamePosition = ({ old: { column, within }, now }: Rename): boolean =>
    now.index === (within === undefined ? validation.schema.columns.indexOf(column) : column.origin.path.at(-1));
  const failsChecks = ({ old, fit }: Rename): boolean =>
    old.column.checks.length > 0 && fit !== undefined && fit.values > 0 && shareOf(fit) < 0.5;
  const fitting = pairs.filter(valuesFit);
  const strongestFirst = [
    fitting.filter(namesAreAlike),
    fitting,
    pairs.filter(
      (pair) =>
        hasSamePosition(pair) &&
        (valuesFit(pair) || (familyOf(pair.old.column) === familyOf(pair.now.drafted) && !failsChecks(pair))),
    ),
  ];
  // Each pair that is taken may leave another column with only one candidate.
  for (;;) {
    const next = strongestFirst.map((some) => unambiguous(some.filter(isOpen))).find((some) => some.length > 0);
    if (!next) return found;
    found.push(...next);
  }
}

/** Only columns of one struct, or of the table, are paired. Where two would fit, neither is taken. */
export async function renamesOf(
  validation: Validation,
  gone: readonly MissingColumn[],
  added: readonly Undeclared[],
  signal?: AbortSignal,
): Promise<Rename[]> {
  const renames: Rename[] = [];
  for (const within of new Set(gone.map((one) => one.within))) {
    const isInside = (one: { readonly within: string | undefined }): boolean => one.within === within;
    renames.push(...(await renamesAmong(validation, gone.filter(isInside), added.filter(isInside), signal)));
  }
  return renames;
}
