import { makePlan, type Plan, type SourceColumn } from '@schema-studio/compile';
import {
  build,
  type Cell,
  type Field,
  type MappingField,
  resolveColumn,
  type Schema,
  schemaOf,
} from '@schema-studio/schema';
import { type FieldRef, topLevel } from '../draft/field-ref.ts';
import { type SampleValue, sampleOf } from '../draft/sample.ts';
import { filtered, type Scanner } from '../draft/scanner.ts';
import { cachingScanner } from '../profile/caching-scanner.ts';
import { type Frame, frameOf } from '../validate/frame.ts';
import type { Validation } from '../validate/validation.ts';

/** The source as the mapping's fields see it: after the steps, and before groups and sorting. */
export interface MappingSource {
  readonly schema: Schema;
  readonly frame: Frame;
  readonly scanner: Scanner;
  readonly columns: readonly SourceColumn[];
}

/** Where a field's value comes from, and what is done to it. */
export type FieldInput = Pick<MappingField, 'from' | 'expr' | 'value' | 'transforms'>;

export function mappingSourceOf({ database, schema, plan, run }: Validation, signal?: AbortSignal): MappingSource {
  const { file } = run.frame;
  const last = plan.stages.findLastIndex(({ kind, step }) => step !== undefined || kind === 'screen');
  const frame = run.stages[last]?.frame ?? frameOf(file);
  const all = cachingScanner(database, frame, signal);
  const scanner = file.malformed.length > 0 ? { ...all, table: filtered(all.table, 'malformed IS NULL') } : all;
  return { schema, frame, scanner, columns: plan.availableColumns };
}

export const columnRef = (name: string, cell: Cell): FieldRef => ({
  name,
  key: name,
  level: topLevel,
  cell,
  exists: build.TRUE,
});

export async function sampleOfCell({ scanner }: MappingSource, cell: Cell): Promise<SampleValue[]> {
  const ref = columnRef('', cell);
  return (await sampleOf(scanner, [ref])).get(ref) ?? [];
}

/** The current input of a column or nested field: its mapping field, or a match by name. */
export function fieldInputOf({ schema, plan }: Validation, to: string): FieldInput | undefined {
  const field = schema.mapping?.fields.find((one) => one.to === to);
  if (!field) {
    const from = plan.columns.find(({ name }) => name === to)?.source;
    return from === undefined ? undefined : { from };
  }
  const { from, expr, value, transforms } = field;
  if ((from ?? expr) !== undefined || value !== undefined) return { from, expr, value, transforms };
  const aliases = schema.columns.find(({ name }) => name === to)?.aliases ?? [];
  return { from: [to, ...aliases], transforms };
}

/** Plans one target by itself. Checks that may name other columns are left out. */
export function planAlone({ schema, columns }: MappingSource, target: Field, input: FieldInput): Plan {
  const name = 'target';
  const checks = target.checks.filter(
    ({ check, where, severity }) => check !== 'expr' && where === undefined && severity !== 'warning',
  );
  const column = { ...target, checks, name, required: true, unique: false, regex: false, aliases: [] };
  const alone: Schema = {
    ...schemaOf({ version: 1, mapping: { fields: [{ to: name, ...input }] } }),
    params: schema.params,
    functions: schema.functions,
    columns: [{ ...resolveColumn({ name, type: 'any' }), ...column }],
  };
  return makePlan(alone, { columns, malformed: build.FALSE });
}
