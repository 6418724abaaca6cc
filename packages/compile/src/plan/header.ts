// Matches the declared columns with those on offer, and finds what the header alone shows.
import {
  type Column,
  closestName,
  listed,
  matchesWhole,
  matchNames,
  type NameMatch,
  nullCell,
  quoted,
} from '@schema-studio/schema';
import { plainFilling } from './fields.ts';
import type { MappedValue, PlannedColumn } from './plan.ts';
import type { PlanBuilder } from './plan-builder.ts';
import type { Offered } from './source-scope.ts';

/** A column of the checked table, before it is converted. */
export interface Slot extends Pick<PlannedColumn, 'name' | 'source' | 'matchedBy'> {
  /** The declarations that apply to it: its own first, then the patterns that match it. */
  readonly declared: readonly Column[];
  readonly filling: MappedValue;
}

function absent(column: Column, candidates: readonly string[], spare: readonly string[], plan: PlanBuilder): Slot[] {
  const { mapping, add_missing_columns } = plan.schema;
  const { name, origin } = column;
  const isAmbiguous = candidates.length > 1;
  const policy = mapping?.[isAmbiguous ? 'ambiguous' : 'missing'] ?? 'error';
  const cause = isAmbiguous ? `${listed(candidates.map(quoted), 'and')} all fit its name` : 'the file does not have it';
  const isAdded =
    add_missing_columns && column.required && (column.nullable || column.default !== undefined) && !isAmbiguous;
  if (policy === 'nullify' || isAdded) {
    plan.notice(
      'column_added',
      `${quoted(name)} is added ${column.default === undefined ? 'empty' : 'with its default'}: ${cause}.`,
      name,
    );
    return [{ name, declared: [column], filling: plainFilling(nullCell) }];
  }
  if (policy === 'skip') plan.notice('column_left_out', `${quoted(name)} is left out: ${cause}.`, name);
  else if (isAmbiguous)
    plan.find({ column: name, check: 'required', code: 'ambiguous_name', origin, message: `is ambiguous: ${cause}` });
  else if (column.required) {
    const similarName = candidates[0] ?? closestName(name, spare);
    const hint =
      similarName === undefined
        ? ''
        : `, which has ${quoted(similarName)}${candidates.length > 0 ? '; a strict schema takes only the exact name' : ''}`;
    plan.find({ column: name, check: 'required', origin, message: `is missing from the file${hint}`, similarName });
  }
  return [];
}

/** Under a mapping, two aliases that are both there leave no one source. */
function settled(column: Column, match: NameMatch, names: ReadonlySet<string>, plan: PlanBuilder): NameMatch {
  const candidates = column.aliases.filter((alias) => names.has(alias));
  return match.by === 'alias' && candidates.length > 1 && plan.schema.mapping ? { by: 'none', candidates } : match;
}

/** The declared columns that the table has, in the declared order. `filled` are those that the mapping has a field for. */
export function matchColumns(
  offered: readonly Offered[],
  filled: ReadonlyMap<string, MappedValue | undefined>,
  plan: PlanBuilder,
): Slot[] {
  const { columns, strict } = plan.schema;
  const byName = new Map(offered.map((column) => [column.name, column]));
  const names = new Set(byName.keys());
  const wanted = columns.filter(({ regex, name }) => !regex && !filled.has(name));
  const matches = new Map(
    matchNames(wanted, [...names], strict !== true).map((match, index) => [wanted[index], match]),
  );
  const taken = new Set([...matches.values()].map((match) => (match.by === 'none' ? undefined : match.name)));
  const spare = [...names].filter((name) => !taken.has(name) && !plan.usedSources.has(name));
  const patterns = columns.filter(({ regex }) => regex);
  const patternsFor = (name: string): Column[] => patterns.filter((pattern) => matchesWhole(pattern.name, name));
  const declaredNames = new Set(columns.filter(({ regex }) => !regex).map(({ name }) => name));
  const slotFrom = (source: string, name: string, declared: Column[], matchedBy: Slot['matchedBy']): Slot => {
    plan.usedSources.add(source);
    return { name, declared, source, matchedBy, filling: plainFilling(byName.get(source)?.cell ?? nullCell) };
  };

  const slots = columns.flatMap((column): Slot[] => {
    const { name } = column;
    if (column.regex) {
      const own = offered.filter(
        (one) =>
          !one.borrowed && !taken.has(one.name) && !declaredNames.has(one.name) && patternsFor(one.name)[0] === column,
      );
      return own.map((one) => slotFrom(one.name, one.name, patternsFor(one.name), 'name'));
    }
    const declared = [column, ...patternsFor(name)];
    const found = matches.get(column);
    if (!found) {
      const filling = filled.get(name);
      return filling ? [{ name, declared, filling }] : [];
    }
    // JSON without records has no header, and so lacks no column.
    if (offered.length === 0) return [{ name, declared, filling: plainFilling(nullCell) }];
    const match = settled(column, found, names, plan);
    if (match.by === 'none') return absent(column, match.candidates, spare, plan);
    if (match.by === 'similar_name')
      plan.notice('similar_name', `The file's column ${quoted(match.name)} is taken for ${quoted(name)}.`, name);
    return [slotFrom(match.name, name, declared, match.by)];
  });
  for (const pattern of patterns.filter(
    (one) => offered.length > 0 && one.required && !slots.some(({ declared }) => declared.includes(one)),
  )) {
    plan.find({
      column: pattern.name,
      check: 'required',
      origin: pattern.origin,
      message: 'matches no column of the file',
    });
  }
  return slots;
}

function checkOrder(slots: readonly Slot[], plan: PlanBuilder): void {
  const places = new Map(plan.schema.columns.map((column, index) => [column, index]));
  const declared = slots.filter((slot) => slot.source !== undefined && slot.declared.length > 0);
  const placeOf = (slot: Slot | undefined): number => places.get(slot?.declared[0] as Column) ?? -1;
  const early = declared.findIndex((slot, index) => index > 0 && placeOf(slot) < placeOf(declared[index - 1]));
  if (early < 0) return;
  const message = `the columns must stand in the declared order, but ${quoted(declared[early - 1]?.name ?? '')} stands before ${quoted(declared[early]?.name ?? '')}`;
  plan.find({ column: null, check: 'ordered', message, origin: { path: ['ordered'] } });
}

/** All columns of the checked table, in the order in which they are written. */
export function arrangeColumns(offered: readonly Offered[], declared: readonly Slot[], plan: PlanBuilder): Slot[] {
  const { mapping, strict, ordered } = plan.schema;
  if (mapping?.mode === 'replace') return [...declared];
  const own = offered.filter(({ borrowed }) => !borrowed);
  const names = new Set(own.map(({ name }) => name));
  const homeOf = (slot: Slot): string => slot.source ?? slot.name;
  const homes = new Map<string, Slot[]>();
  for (const slot of declared) homes.set(homeOf(slot), [...(homes.get(homeOf(slot)) ?? []), slot]);
  const missing = plan.headerProblems.flatMap(({ check, column }) =>
    check === 'required' && column !== null ? [column] : [],
  );
  const dropped: string[] = [];
  const consumed: string[] = [];
  const inPlace = own.flatMap(({ name, cell }): Slot[] => {
    const slots = homes.get(name);
    if (slots) return slots;
    // The mapping accounts for a column that it reads, and a strict table has no place for one that is not declared.
    if (strict === true && mapping && plan.usedSources.has(name)) {
      consumed.push(quoted(name));
      return [];
    }
    if (strict === 'filter') dropped.push(quoted(name));
    if (strict === true) {
      const similarName = closestName(name, missing);
      const message = `is not declared, and the schema is strict${similarName === undefined ? '' : `. Did you mean ${quoted(similarName)}?`}`;
      plan.find({ column: name, check: 'strict', message, origin: { path: ['strict'] }, marks: [name], similarName });
    }
    return strict === 'filter' ? [] : [{ name, source: name, declared: [], filling: plainFilling(cell) }];
  });
  if (dropped.length > 0)
    plan.notice(
      'undeclared_dropped',
      `Not declared, and dropped as strict: filter asks: ${listed(dropped, 'and', 20)}.`,
    );
  if (consumed.length > 0)
    plan.notice(
      'undeclared_dropped',
      `Read by the mapping, and not kept since the schema is strict: ${listed(consumed, 'and', 20)}.`,
    );
  if (ordered && !mapping) checkOrder(inPlace, plan);
  const added = declared.filter((slot) => !names.has(homeOf(slot)));
  return mapping?.mode === 'prepend' ? [...added, ...inPlace] : [...inPlace, ...added];
}

/** A repeated name is no problem where the schema takes the repeat by the name that it was given, or needs neither. */
export function checkRepeats(offered: readonly Offered[], slots: readonly Slot[], plan: PlanBuilder): void {
  for (const { name, repeats } of offered) {
    if (repeats === undefined || plan.usedSources.has(name)) continue;
    const marks = slots.filter(({ source }) => source === name || source === repeats).map((slot) => slot.name);
    if (marks.length === 0 && !plan.usedSources.has(repeats)) continue;
    plan.find({
      column: repeats,
      check: 'duplicate_column',
      marks,
      message: `stands more than once in the header; the repeat is read as ${quoted(name)}`,
    });
  }
}
