import { type Field, familyOf } from '@schema-studio/schema';
import type { Validation } from '../validate/validation.ts';
import { type MappingSource, mappingSourceOf } from './mapping-source.ts';
import { type NameWords, nameSimilarity, nameWordsOf } from './similarity.ts';
import { type SourceField, sourceFieldsIn } from './source-tree.ts';
import { type FieldSuggestion, fitTransforms, suggestTransforms, type TestedProposal } from './suggest-transforms.ts';
import { failingTargets, type Target, takenPaths, unfilledTargets } from './targets.ts';
import { describeFit, type Fit, shareOf } from './trial.ts';

interface Candidate {
  readonly target: Target;
  readonly sourceField: SourceField;
  readonly similarity: number;
  readonly fit: Fit;
  readonly proposals: readonly TestedProposal[];
}

/** One call covers this many columns; the rest follow once these are filled. */
const maxTargets = 40;
const triedByName = 3;
const maxTriedByValue = 60;
const [minSimilarity, highSimilarity] = [0.45, 0.9];

const isNested = (type: Field['type']): boolean => ['list', 'map', 'struct'].includes(type);

/** A nested source fits only a nested target. Text may be split into a list. */
function mayHold({ type }: Field, sourceField: SourceField): boolean {
  if (type === 'any' || sourceField.type === 'any') return true;
  if (type === 'list') return sourceField.type === 'list' || sourceField.type === 'string';
  return isNested(type) === isNested(sourceField.type) && sourceField.type !== 'list';
}

/** Whether values alone are evidence for a link: not every text would pass, and the types agree. */
function mayMatchByValue(field: Field, sourceField: SourceField): boolean {
  const family = familyOf(field);
  if (family === 'text')
    return sourceField.type === 'string' && field.checks.some(({ check }) => check !== 'str_length');
  if (family === 'number' && field.checks.length === 0) return false;
  return (
    !isNested(field.type) &&
    (family === familyOf(sourceField) || (family === 'datetime' && sourceField.type === 'int64'))
  );
}

async function candidate(
  source: MappingSource,
  target: Target,
  sourceField: SourceField,
  similarity: number,
): Promise<Candidate> {
  const { field, transforms } = target;
  const sample = transforms.length === 0 ? sourceField.sample : undefined;
  const { plain, best } = await fitTransforms(source, field, { from: sourceField.path, transforms }, sample);
  return { target, sourceField, similarity, fit: best[0]?.fit ?? plain, proposals: best };
}

function suggestionOf({
  target,
  sourceField,
  similarity,
  fit,
  proposals: [proposal, alternative],
}: Candidate): FieldSuggestion {
  const names = similarity >= highSimilarity ? 'The names agree, and' : 'The names are alike, and';
  const lead = similarity > 0 ? names : 'The names differ, but';
  const caveat = alternative
    ? ` They fit another format as well (${alternative.label}): check which the file uses.`
    : '';
  return {
    to: target.name,
    from: sourceField.path,
    transforms: [...target.transforms, ...(proposal?.transforms ?? [])],
    ...(proposal && { label: proposal.label }),
    reason: `${lead} ${describeFit(fit)}.${caveat}`,
    isAmbiguous: alternative !== undefined,
  };
}

/** The best pairs first, with each target and each source in at most one. */
function pairOff(candidates: readonly Candidate[]): Candidate[] {
  const score = ({ similarity, fit }: Candidate): number => similarity + shareOf(fit);
  const chosen: Candidate[] = [];
  for (const one of candidates.toSorted((first, second) => score(second) - score(first)))
    if (!chosen.some(({ target, sourceField }) => target === one.target || sourceField === one.sourceField))
      chosen.push(one);
  return chosen;
}

async function byName(
  source: MappingSource,
  targets: readonly Target[],
  sourceFields: readonly SourceField[],
): Promise<Candidate[]> {
  const sourceWords = sourceFields.map(({ path, name }) => nameWordsOf(path, /^\[\d/.test(name) ? path : name));
  const found: Candidate[] = [];
  for (const target of targets) {
    if (new Set(found.map((one) => one.target)).size >= maxTargets) break;
    const wanted = [nameWordsOf(target.name, target.key), ...target.otherNames.map((name) => nameWordsOf(name, name))];
    const similarityOf = (words: NameWords): number => Math.max(...wanted.map((one) => nameSimilarity(one, words)));
    const alike = sourceFields
      .map((sourceField, index) => ({ sourceField, similarity: similarityOf(sourceWords[index] as NameWords) }))
      .filter(({ sourceField, similarity }) => similarity >= minSimilarity && mayHold(target.field, sourceField))
      .sort((one, other) => other.similarity - one.similarity);
    for (const { sourceField, similarity } of alike.slice(0, triedByName)) {
      const tried = await candidate(source, target, sourceField, similarity);
      if (similarity >= highSimilarity || shareOf(tried.fit) >= 0.5) found.push(tried);
      if (similarity >= highSimilarity && shareOf(tried.fit) === 1) break;
    }
  }
  return pairOff(found);
}

/** Without similar names, a link is proposed only where neither side has another match. */
async function byValue(
  source: MappingSource,
  targets: readonly Target[],
  sourceFields: readonly SourceField[],
): Promise<Candidate[]> {
  const found: Candidate[] = [];
  let left = maxTriedByValue;
  for (const target of targets) {
    const possible = sourceFields.filter((sourceField) => mayMatchByValue(target.field, sourceField));
    if (possible.length > left) continue;
    left -= possible.length;
    for (const sourceField of possible) found.push(await candidate(source, target, sourceField, 0));
  }
  const fitting = found.filter(({ fit }) => shareOf(fit) >= 0.9);
  return fitting.filter((one) =>
    fitting.every((other) => other === one || (other.target !== one.target && other.sourceField !== one.sourceField)),
  );
}

/** Sources for the columns that have none, and transforms for those whose values fail. In the columns' order. */
export async function suggestMapping(validation: Validation, signal?: AbortSignal): Promise<FieldSuggestion[]> {
  const source = mappingSourceOf(validation, signal);
  const taken = takenPaths(validation);
  const flat = (sourceField: SourceField): SourceField[] => [sourceField, ...sourceField.children.flatMap(flat)];
  const sourceFields = (await sourceFieldsIn(source)).flatMap(flat).filter(({ path }) => !taken.has(path));
  const targets = unfilledTargets(validation);
  const named = await byName(source, targets, sourceFields);
  const matchedByValue = await byValue(
    source,
    targets.filter((target) => !named.some((one) => one.target === target)),
    sourceFields.filter((sourceField) => !named.some((one) => one.sourceField === sourceField)),
  );
  const links = [...named, ...matchedByValue].sort(
    (one, other) => targets.indexOf(one.target) - targets.indexOf(other.target),
  );
  const suggestions = links.map(suggestionOf);
  for (const to of failingTargets(validation).slice(0, maxTargets))
    suggestions.push(...(await suggestTransforms(validation, to, signal)));
  return suggestions;
}
