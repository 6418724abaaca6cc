import {
  build,
  type ColumnDocument,
  documentVersion,
  type FieldDocument,
  formatsOf,
  quoted,
  type SchemaDocument,
} from '@schema-studio/schema';
import type { Database } from '../database/database.ts';
import type { RawTable } from '../load/raw-table.ts';
import { sourceOf } from '../load/source-of.ts';
import type { Draft, DraftChecks, Notice } from '../results.ts';
import { frameOf } from '../validate/frame.ts';
import { ambiguityMessage, describeConvention, rareMarkMessage } from './ambiguity.ts';
import { analyseFields, evidenceOf, type FieldAnalysis } from './analyse-fields.ts';
import { checksFor } from './checks.ts';
import { codeNotices } from './code-notices.ts';
import { topLevel } from './field-ref.ts';
import { type FieldNode, fieldTreeOf, flattenTree } from './field-tree.ts';
import { formattedNumberNotices } from './formatted-number-notices.ts';
import type { TypeCandidate } from './infer-types.ts';
import { countKeyDuplicates, findKey } from './key.ts';
import { nearFitNotices } from './near-fit-notice.ts';
import { oddValuesOf } from './odd-values/text-checks.ts';
import { editsBetween, typeOf } from './retype.ts';
import { filtered, scannerOf } from './scanner.ts';
import type { DraftFit } from './tolerance.ts';

export interface DraftOptions {
  readonly checks: DraftChecks;
  /** Either way, a notice names the columns that nearly fit. Without `fit`, the draft is that of `all`, with no such search. */
  readonly fit?: DraftFit;
  /** Whether notices say which keys to set, for users who have no button to click. They do by default. */
  readonly withInstructions?: boolean;
  readonly name?: string;
  /** Drafts only these columns. */
  readonly only?: readonly string[];
}

export function fieldOf(analysis: FieldAnalysis, candidate: TypeCandidate, level: DraftChecks): FieldDocument {
  const { parse, ...type } = typeOf(candidate);
  const { empty, filled } = candidate.stats;
  const checks = level === 'none' ? [] : checksFor(evidenceOf(analysis, candidate), level === 'tight');
  const nullable = analysis.node.path.at(-1) === 'keys' ? empty > 0 : empty > 0 || filled === 0;
  return { ...type, ...(nullable && { nullable }), ...(parse && { parse }), ...(checks.length > 0 && { checks }) };
}

function noticesOf(
  analysis: FieldAnalysis,
  { checks: level, withInstructions = true }: DraftOptions,
  isSheet: boolean,
  isKey: boolean,
): Notice[] {
  const { node, sample, chosen, others, rareMarkExample } = analysis;
  const column = node.ref.name;
  const own = fieldOf(analysis, chosen, level);
  const choices = others.map((other) => ({
    label: `Read ${describeConvention(other)}`,
    edits: editsBetween(node.path, own, fieldOf(analysis, other, level), [
      'type',
      'precision',
      'scale',
      'parse',
      'checks',
    ]),
  }));
  const century = `${quoted(column)} has years of two digits. They are read as 1969 to 2068.`;
  const ambiguity = rareMarkExample
    ? rareMarkMessage(column, rareMarkExample, chosen)
    : others.length > 0 && ambiguityMessage(column, sample, analysis);
  return [
    ...(ambiguity ? [{ code: 'ambiguous_values' as const, column, message: ambiguity, choices }] : []),
    ...(formatsOf(own.parse).some((format) => format.includes('%y'))
      ? [{ code: 'two_digit_years' as const, column, message: century }]
      : []),
    ...codeNotices(analysis, (candidate) => fieldOf(analysis, candidate, level), isKey, withInstructions),
    ...(analysis.warning ? [] : formattedNumberNotices(analysis, own, isSheet, withInstructions)),
  ];
}

const nameOfFile = (fileName: string): string =>
  fileName.replace(/^.*[/\\]/, '').replace(/(?:\.\w{1,8})?(?:\.gz)?$/i, '');

/** A schema for the table. Unless `fit` is `most`, it accepts every row that is not malformed. docs/draft.md has the rules. */
export async function draftSchema(
  database: Database,
  table: RawTable,
  options: DraftOptions,
  signal?: AbortSignal,
): Promise<Draft> {
  const { checks: level, fit, name = nameOfFile(table.fileName), only } = options;
  const all = scannerOf(database, frameOf(table), signal);
  const scanner = table.malformed.length > 0 ? { ...all, table: filtered(all.table, 'malformed IS NULL') } : all;
  const nodes = sourceOf(table)
    .columns.filter((column) => only?.includes(column.name) ?? true)
    .map(({ name, cell }, index) =>
      fieldTreeOf({ name, key: name, level: topLevel, cell, exists: build.TRUE }, ['columns', index]),
    );
  const analyses = await analyseFields(scanner, nodes.flatMap(flattenTree), table.reading, level, fit);
  const analysisOf = (node: FieldNode): FieldAnalysis => analyses.get(node) as FieldAnalysis;
  const key = level === 'none' ? undefined : await findKey(scanner, nodes.map(analysisOf));
  const seeksOddValues = fit !== undefined && level !== 'none';
  const oddValues = new Map(
    [...analyses].map(([node, analysis]) => [
      node,
      seeksOddValues ? oddValuesOf(evidenceOf(analysis, analysis.chosen), level === 'tight') : undefined,
    ]),
  );
  const [first] = nodes;
  const duplicates =
    seeksOddValues && first && analysisOf(first) !== key ? await countKeyDuplicates(scanner, analysisOf(first)) : 0;
  const checksOfMost = (node: FieldNode): Pick<FieldDocument, 'checks'> | undefined => {
    const odd = fit === 'most' ? oddValues.get(node) : undefined;
    return odd && { checks: [...odd.checks] };
  };

  const describe = (node: FieldNode): FieldDocument => ({
    ...fieldOf(analysisOf(node), analysisOf(node).chosen, level),
    ...checksOfMost(node),
    ...(node.fields && { fields: node.fields.map(declare) }),
    ...Object.fromEntries(Object.entries(node.inner ?? {}).map(([part, inner]) => [part, describe(inner)])),
  });
  const declare = (node: FieldNode): ColumnDocument => {
    const described = describe(node);
    const { parse, checks, fields, items, keys, values, ...short } = described;
    return {
      name: node.ref.key,
      // Object keys keep their first insertion order, so these flags come before the long settings.
      ...short,
      ...(analysisOf(node).chosen.stats.absent > 0 && { required: false }),
      ...(analysisOf(node) === key && { unique: true }),
      ...described,
    };
  };
  const titles = new Map(table.columns.map((column) => [column.name, column.title]));
  const columns = nodes.map(declare).map((column) => {
    const title = titles.get(column.name);
    return title ? { ...column, title } : column;
  });
  const document: SchemaDocument = {
    version: documentVersion,
    ...(name && { name }),
    columns,
    ...(fit === 'most' &&
      first &&
      duplicates > 0 && { checks: [{ check: 'unique', columns: [first.ref.key], severity: 'warning' }] }),
  };
  const nearFits = [...analyses].flatMap(([node, { nearly, chosen }]) => {
    const wrong = (nearly?.chosen ?? chosen).stats.failed || (oddValues.get(node)?.count ?? 0);
    const count = wrong + (node === first ? duplicates : 0);
    return count > 0 ? { column: node.ref.name, count } : [];
  });
  const isSheet = table.reading.format === 'xlsx';
  return {
    document,
    notices: [
      ...[...analyses.values()].flatMap((analysis) => noticesOf(analysis, options, isSheet, analysis === key)),
      ...(fit ? nearFitNotices(nearFits, fit) : []),
    ],
  };
}
