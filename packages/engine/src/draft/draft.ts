import {
  build,
  type ColumnDocument,
  documentVersion,
  type FieldDocument,
  quoted,
  type SchemaDocument,
} from '@schema-studio/schema';
import type { Database } from '../database/database.ts';
import type { RawTable } from '../load/raw-table.ts';
import { sourceOf } from '../load/source-of.ts';
import type { Draft, DraftChecks, Notice } from '../results.ts';
import { frameOf } from '../validate/frame.ts';
import { ambiguityMessage, mannerOf } from './ambiguity.ts';
import { checksFor } from './checks.ts';
import { codeNotices } from './code-notices.ts';
import { dressedNotices } from './dressed-notices.ts';
import { findKey } from './key.ts';
import { type Outline, outlineOf, partsOf } from './outline.ts';
import { editsBetween, typeOf } from './retype.ts';
import { narrowed, scannerOf } from './scanner.ts';
import type { Reading } from './settle.ts';
import { topLevel } from './spot.ts';
import { evidenceOf, type Study, studyAll } from './study.ts';

export interface DraftOptions {
  readonly checks: DraftChecks;
  readonly name?: string;
  /** Drafts only these columns. */
  readonly only?: readonly string[];
}

export function fieldOf(study: Study, reading: Reading, level: DraftChecks): FieldDocument {
  const { parse, ...type } = typeOf(reading);
  const { empty, filled } = reading.facts;
  const checks = level === 'none' ? [] : checksFor(evidenceOf(study, reading), level === 'tight');
  const nullable = study.outline.path.at(-1) === 'keys' ? empty > 0 : empty > 0 || filled === 0;
  return { ...type, ...(nullable && { nullable }), ...(parse && { parse }), ...(checks.length > 0 && { checks }) };
}

function noticesOf(study: Study, level: DraftChecks, isSheet: boolean, isKey: boolean): Notice[] {
  const { outline, sample, taken, others } = study;
  const column = outline.spot.name;
  const own = fieldOf(study, taken, level);
  const choices = others.map((other) => ({
    label: `Read ${mannerOf(other)}`,
    edits: editsBetween(outline.path, own, fieldOf(study, other, level), [
      'type',
      'precision',
      'scale',
      'parse',
      'checks',
    ]),
  }));
  const century = `${quoted(column)} has years of two digits. They are read as 1969 to 2068.`;
  return [
    ...(others.length > 0 ? [{ column, message: ambiguityMessage(column, sample, study), choices }] : []),
    ...(own.parse?.format?.includes('%y') ? [{ column, message: century }] : []),
    ...codeNotices(study, (reading) => fieldOf(study, reading, level), isKey),
    ...(study.warning ? [] : dressedNotices(study, own, isSheet)),
  ];
}

const nameOfFile = (fileName: string): string =>
  fileName.replace(/^.*[/\\]/, '').replace(/(?:\.\w{1,8})?(?:\.gz)?$/i, '');

/** A schema that accepts every row of the table that is not malformed. docs/draft.md has the rules. */
export async function draftSchema(
  database: Database,
  table: RawTable,
  { checks: level, name = nameOfFile(table.fileName), only }: DraftOptions,
  signal?: AbortSignal,
): Promise<Draft> {
  const all = scannerOf(database, frameOf(table), signal);
  const scanner = table.malformed.length > 0 ? { ...all, table: narrowed(all.table, 'malformed IS NULL') } : all;
  const outlines = sourceOf(table)
    .columns.filter((column) => only?.includes(column.name) ?? true)
    .map(({ name, cell }, index) =>
      outlineOf({ name, key: name, level: topLevel, cell, exists: build.TRUE }, ['columns', index]),
    );
  const studies = await studyAll(scanner, outlines.flatMap(partsOf), table.reading, level);
  const studyOf = (outline: Outline): Study => studies.get(outline) as Study;
  const key = level === 'none' ? undefined : await findKey(scanner, outlines.map(studyOf));

  const describe = (outline: Outline): FieldDocument => ({
    ...fieldOf(studyOf(outline), studyOf(outline).taken, level),
    ...(outline.fields && { fields: outline.fields.map(declare) }),
    ...Object.fromEntries(Object.entries(outline.inner ?? {}).map(([part, inner]) => [part, describe(inner)])),
  });
  const declare = (outline: Outline): ColumnDocument => {
    const described = describe(outline);
    const { parse, checks, fields, items, keys, values, ...short } = described;
    return {
      name: outline.spot.key,
      // A key keeps the place where it was first set, so these flags come before the long settings.
      ...short,
      ...(studyOf(outline).taken.facts.absent > 0 && { required: false }),
      ...(studyOf(outline) === key && { unique: true }),
      ...described,
    };
  };
  const titles = new Map(table.columns.map((column) => [column.name, column.title]));
  const columns = outlines.map(declare).map((column) => {
    const title = titles.get(column.name);
    return title ? { ...column, title } : column;
  });
  const document: SchemaDocument = { version: documentVersion, ...(name && { name }), columns };
  const isSheet = table.reading.format === 'xlsx';
  return {
    document,
    notices: [...studies.values()].flatMap((study) => noticesOf(study, level, isSheet, study === key)),
  };
}
