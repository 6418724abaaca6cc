import { type Field, familyOf } from '@schema-studio/schema';
import type { Validation } from '../validate/validation.ts';
import { nameLikeness, type Wording, wordingOf } from './likeness.ts';
import { placesIn, type SourcePlace } from './source-tree.ts';
import { type Stepped, steppedSource } from './stepped.ts';
import { type FieldSuggestion, fitTransforms, suggestTransforms, type Tried } from './suggest-transforms.ts';
import { failingTargets, type Target, takenPaths, unfilledTargets } from './targets.ts';
import { type Fit, fitWords, shareOf } from './trial.ts';

interface Candidate {
  readonly target: Target;
  readonly place: SourcePlace;
  readonly likeness: number;
  readonly fit: Fit;
  readonly readings: readonly Tried[];
}

/** One round answers for this many columns; the next comes once they are filled. */
const mostTargets = 40;
const triedByName = 3;
const mostTriedByValue = 60;
const [leastLikeness, sureLikeness] = [0.45, 0.9];

const isNested = (type: Field['type']): boolean => ['list', 'map', 'struct'].includes(type);

/** A list or an object fills only its like. Text may be split into a list. */
function mayHold({ type }: Field, place: SourcePlace): boolean {
  if (type === 'any' || place.type === 'any') return true;
  if (type === 'list') return place.type === 'list' || place.type === 'string';
  return isNested(type) === isNested(place.type) && place.type !== 'list';
}

/** Whether values alone can speak for a link: not every text would pass, and the types agree. */
function mayTell(field: Field, place: SourcePlace): boolean {
  const family = familyOf(field);
  if (family === 'text') return place.type === 'string' && field.checks.some(({ check }) => check !== 'str_length');
  if (family === 'number' && field.checks.length === 0) return false;
  return !isNested(field.type) && (family === familyOf(place) || (family === 'datetime' && place.type === 'int64'));
}

async function candidate(source: Stepped, target: Target, place: SourcePlace, likeness: number): Promise<Candidate> {
  const { field, transforms } = target;
  const sample = transforms.length === 0 ? place.sample : undefined;
  const { plain, best } = await fitTransforms(source, field, { from: place.path, transforms }, sample);
  return { target, place, likeness, fit: best[0]?.fit ?? plain, readings: best };
}

function suggestionOf({ target, place, likeness, fit, readings: [reading, rival] }: Candidate): FieldSuggestion {
  const names = likeness >= sureLikeness ? 'The names agree, and' : 'The names are alike, and';
  const lead = likeness > 0 ? names : 'The names differ, but';
  const doubt = rival ? ` They fit another reading as well (${rival.label}): check which the file means.` : '';
  return {
    to: target.name,
    from: place.path,
    transforms: [...target.transforms, ...(reading?.transforms ?? [])],
    ...(reading && { label: reading.label }),
    reason: `${lead} ${fitWords(fit)}.${doubt}`,
    isDoubtful: rival !== undefined,
  };
}

/** The best pairs first, with each target and each source in at most one. */
function pairOff(candidates: readonly Candidate[]): Candidate[] {
  const score = ({ likeness, fit }: Candidate): number => likeness + shareOf(fit);
  const chosen: Candidate[] = [];
  for (const one of candidates.toSorted((first, second) => score(second) - score(first)))
    if (!chosen.some(({ target, place }) => target === one.target || place === one.place)) chosen.push(one);
  return chosen;
}

async function byName(
  source: Stepped,
  targets: readonly Target[],
  places: readonly SourcePlace[],
): Promise<Candidate[]> {
  const wordings = places.map(({ path, name }) => wordingOf(path, /^\[\d/.test(name) ? path : name));
  const found: Candidate[] = [];
  for (const target of targets) {
    if (new Set(found.map((one) => one.target)).size >= mostTargets) break;
    const wanted = [wordingOf(target.name, target.key), ...target.otherNames.map((name) => wordingOf(name, name))];
    const likenessOf = (wording: Wording): number => Math.max(...wanted.map((one) => nameLikeness(one, wording)));
    const alike = places
      .map((place, index) => ({ place, likeness: likenessOf(wordings[index] as Wording) }))
      .filter(({ place, likeness }) => likeness >= leastLikeness && mayHold(target.field, place))
      .sort((one, other) => other.likeness - one.likeness);
    for (const { place, likeness } of alike.slice(0, triedByName)) {
      const tried = await candidate(source, target, place, likeness);
      if (likeness >= sureLikeness || shareOf(tried.fit) >= 0.5) found.push(tried);
      if (likeness >= sureLikeness && shareOf(tried.fit) === 1) break;
    }
  }
  return pairOff(found);
}

/** Without a name to go by, a link is proposed only where neither side has another that fits. */
async function byValue(
  source: Stepped,
  targets: readonly Target[],
  places: readonly SourcePlace[],
): Promise<Candidate[]> {
  const found: Candidate[] = [];
  let left = mostTriedByValue;
  for (const target of targets) {
    const possible = places.filter((place) => mayTell(target.field, place));
    if (possible.length > left) continue;
    left -= possible.length;
    for (const place of possible) found.push(await candidate(source, target, place, 0));
  }
  const fitting = found.filter(({ fit }) => shareOf(fit) >= 0.9);
  return fitting.filter((one) =>
    fitting.every((other) => other === one || (other.target !== one.target && other.place !== one.place)),
  );
}

/** Sources for the columns that have none, and transforms for those whose values fail. In the columns' order. */
export async function suggestMapping(validation: Validation, signal?: AbortSignal): Promise<FieldSuggestion[]> {
  const source = steppedSource(validation, signal);
  const taken = takenPaths(validation);
  const flat = (place: SourcePlace): SourcePlace[] => [place, ...place.children.flatMap(flat)];
  const places = (await placesIn(source)).flatMap(flat).filter(({ path }) => !taken.has(path));
  const targets = unfilledTargets(validation);
  const named = await byName(source, targets, places);
  const told = await byValue(
    source,
    targets.filter((target) => !named.some((one) => one.target === target)),
    places.filter((place) => !named.some((one) => one.place === place)),
  );
  const links = [...named, ...told].sort((one, other) => targets.indexOf(one.target) - targets.indexOf(other.target));
  const suggestions = links.map(suggestionOf);
  for (const to of failingTargets(validation).slice(0, mostTargets))
    suggestions.push(...(await suggestTransforms(validation, to, signal)));
  return suggestions;
}
