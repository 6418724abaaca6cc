// How well the names of a file's columns fit a schema, and which open schema they fit best.
import { loadSchema, matchNames, type Schema, type SchemaDocument, splitPath } from '@schema-studio/schema';
import { withBases } from './bases.ts';
import { baseName } from './file-names.ts';
import { findAmong } from './schemas.ts';
import type { OpenSchema } from './store.ts';

export interface LoadedSchema {
  readonly open: OpenSchema;
  readonly schema: Schema;
  readonly document: SchemaDocument;
}

export interface HeaderFit {
  /** How many of the columns that the schema reads are in the file, and how many required ones are not. */
  readonly found: number;
  readonly missing: number;
  /** Whether the file lacks most of them, and so is of another kind than the schema was written for. */
  readonly isForeign: boolean;
}

/** The open schemas that have no errors. */
export function loadAll(schemas: readonly OpenSchema[]): LoadedSchema[] {
  return schemas.flatMap((open) => {
    const { schema, document } = loadSchema(open.history.text, { file: open.file, find: findAmong(schemas) });
    return schema && document ? [{ open, schema, document }] : [];
  });
}

/** A mapping that keeps the file's columns, as a quick fix adds, only repairs values: it is not a supplier's. */
export const isSupplierMapping = ({ schema, document }: Pick<LoadedSchema, 'schema' | 'document'>): boolean =>
  document.extends !== undefined && document.mapping !== undefined && schema.mapping?.mode === 'replace';

export function headerFit(schema: Schema, header: readonly string[]): HeaderFit {
  const { mapping } = schema;
  if (mapping?.source) return headerFit(mapping.source, header);
  const present = new Set(header);
  const rootOf = (path: string): string => splitPath(path, (name) => present.has(name)).name;
  const { steps = [], fields = [] } = mapping ?? {};
  const madeBySteps = steps.flatMap((step) => {
    if (step.step === 'explode') return step.as ?? [];
    return step.step === 'join' ? (step.as ?? step.table) : [];
  });
  const needs = [
    ...steps.flatMap((step) => (step.step === 'explode' ? { paths: [step.path], required: true, isLinked: true } : [])),
    ...schema.columns.flatMap(({ name, aliases, required, regex }) => {
      const own = fields.filter(({ to }) => to === name || to.startsWith(`${name}.`));
      const paths = own.flatMap(({ from }) => from ?? []);
      if (paths.length > 0) return { paths, required, isLinked: own.some(({ origin }) => origin.file === undefined) };
      const isComputed = own.some(({ expr, value, aggregate }) => expr || value !== undefined || aggregate === 'count');
      return regex || isComputed ? [] : { paths: [name, ...aliases], required, isLinked: false };
    }),
  ]
    .map(({ paths, ...need }) => ({
      ...need,
      names: need.isLinked ? paths.map(rootOf) : [...paths, ...paths.map(rootOf)],
    }))
    .filter(({ names }) => !names.some((name) => madeBySteps.includes(name) && !present.has(name)));
  const wanted = needs.map(({ names: [name = '', ...aliases] }) => ({ name, aliases }));
  const matches = matchNames(wanted, header, schema.strict !== true);
  const count = (among: typeof needs): { found: number; missing: number } => {
    const absent = new Set(needs.filter((_, index) => matches[index]?.by === 'none'));
    const lacking = among.filter((need) => absent.has(need));
    return { found: among.length - lacking.length, missing: lacking.filter(({ required }) => required).length };
  };
  // A mapping that is not finished lacks most columns of any file, so only its links tell which files it is for.
  const { found, missing } = count(mapping?.mode === 'replace' ? needs.filter(({ isLinked }) => isLinked) : needs);
  return { ...count(needs), isForeign: missing > found };
}

/** The schema that a supplier's mapping leads to; any other is its own target. */
export function targetOf(start: LoadedSchema, among: readonly LoadedSchema[]): LoadedSchema {
  const base = among.find(({ open }) => open.file === baseName(start.document.extends ?? ''));
  return base && isSupplierMapping(start) ? targetOf(base, among) : start;
}

const minSharedColumns = 3;

/**
 * The schemas to check a file against, the most likely first. There are several where the header cannot tell a target
 * and its mappings apart, and none where no schema fits. An unrelated schema is taken only if `current` does not fit.
 */
export function bestSchemas(
  current: LoadedSchema,
  among: readonly LoadedSchema[],
  header: readonly string[],
): LoadedSchema[] {
  const opens = among.map(({ open }) => open);
  const sources = among.flatMap(({ document: { mapping } }) => (mapping?.source ? baseName(mapping.source) : []));
  const isCurrent = (one: LoadedSchema): boolean => one.open.file === current.open.file;
  const isRelated = (one: LoadedSchema, other = current): boolean =>
    targetOf(one, among).open.file === targetOf(other, among).open.file;
  const fitOf = (one: LoadedSchema): HeaderFit => {
    const fit = headerFit(one.schema, header);
    const hasLinks = one.document.mapping?.fields?.some(({ from }) => from !== undefined);
    // A mapping without links is foreign to no file, but that is no sign that it is for this one.
    return hasLinks ? fit : { ...fit, isForeign: fit.missing > fit.found };
  };
  const fitsCurrent = !fitOf(current).isForeign;
  const ranked = among
    .map((one) => ({ one, ...fitOf(one) }))
    .filter(({ one, found, isForeign }) => {
      if (isForeign || isCurrent(one)) return !isForeign;
      if (isRelated(one)) return found > 0;
      const hasEnough = found >= Math.max(1, Math.min(minSharedColumns, header.length / 2));
      return !fitsCurrent && hasEnough && !sources.includes(one.open.file);
    })
    .map((fit) => ({ ...fit, lacking: fit.missing / Math.max(fit.found + fit.missing, 1) }))
    .sort(
      (first, second) =>
        first.lacking - second.lacking ||
        Number(isCurrent(second.one)) - Number(isCurrent(first.one)) ||
        Number(isRelated(second.one)) - Number(isRelated(first.one)) ||
        second.found - first.found ||
        withBases(first.one.open, opens).length - withBases(second.one.open, opens).length,
    );
  const [best] = ranked;
  return ranked
    .filter(({ one, lacking }) => lacking === best?.lacking && isRelated(one, best.one))
    .map(({ one }) => one);
}
