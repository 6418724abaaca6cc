import type { ColumnDocument, TableCheck } from '@schema-studio/schema';
import type { ImportedTable } from '../format.ts';
import { Descriptor, isObject, peekRootObject } from '../shared/descriptor.ts';
import { defined } from '../shared/descriptor-import.ts';
import { patternFrom } from '../shared/imported-patterns.ts';
import { searchCheck } from '../shared/keyword-checks.ts';
import { changed } from '../shared/loss.ts';
import { LossReporter } from '../shared/loss-reporter.ts';
import { validTable } from '../shared/valid-document.ts';
import { isClosed, readDescription, readField, readMembers, reportUnread, typesOf, under } from './import-field.ts';
import { definitionsIn, type ResolvedSchema, SubschemaResolver } from './resolve.ts';

function patternColumns(row: ResolvedSchema): ColumnDocument[] {
  return under(row, 'patternProperties').flatMap((patterns) =>
    patterns.keys().map((key) => {
      const found = searchCheck(patternFrom('ecmascript', key));
      const open = found.check === 'str_matches' ? `${found.pattern}.*` : `.*(?:${found.pattern}).*`;
      const name = found.check === 'str_fullmatch' ? found.pattern : open;
      return { name, regex: true, required: false, ...readField(row, [patterns.at(key)], row.reporter.field(name)) };
    }),
  );
}

function rowCounts(list: ResolvedSchema): TableCheck[] {
  const counts = list.parts.map((part) =>
    defined({ min: part.at('minItems').count() || undefined, max: part.at('maxItems').count() }),
  );
  return counts.filter((count) => Object.keys(count).length > 0).map((count) => ({ check: 'row_count', ...count }));
}

/** A schema describes one row, or a list of them. Undefined where it has no columns. */
function readTable(root: Descriptor, node: Descriptor, key?: string): ImportedTable | undefined {
  const [resolver, reporter] = [new SubschemaResolver(root), new LossReporter()];
  const whole = resolver.resolve([node], [node], reporter);
  const isList = typesOf(whole)?.join() === 'array';
  const items = isList ? under(whole, 'items').filter(({ value }) => isObject(value)) : [];
  const row = isList ? resolver.resolve(items, whole.visitedRefs, reporter) : whole;
  const columns = [...readMembers(row), ...patternColumns(row)];
  if (columns.length === 0) return undefined;
  const strict = isClosed(row, reporter);
  for (const struct of resolver.structs.filter((one) => one.isClosed !== strict)) {
    const effect = strict ? 'are refused, since the table is strict' : 'pass, since the table is not strict';
    struct.reporter.report('additionalProperties', changed(`Other keys than the declared ones ${effect}.`));
  }
  const checks = isList ? rowCounts(whole) : [];
  const all = isList ? { ...whole, parts: [...whole.parts, ...row.parts] } : whole;
  const { title, ...about } = readDescription(all);
  reportUnread(all, reporter);
  const name = key ?? title;
  return validTable(
    { name, title: title === name ? undefined : title, ...about, strict, columns, checks },
    node,
    reporter,
  );
}

export function importJsonSchema(text: string): ImportedTable[] {
  const root = Descriptor.parse(text);
  const own = readTable(root, root);
  if (own) return [own];
  const tables = definitionsIn(root).flatMap(([name, definition]) => readTable(root, definition, name) ?? []);
  return tables.length > 0 ? tables : root.refuse('The schema has no properties, so it describes no table.');
}

const rootKeywords =
  /^(\$(id|ref|defs|comment)|x-.*|id|definitions|title|description|type|items|(min|max|unique)Items|required|examples|(all|any|one)Of|properties|(additional|pattern|unevaluated)Properties|if|then|else|dependent\w+)$/;

function describesRows(value: unknown): boolean {
  if (!isObject(value)) return false;
  if (typeof value.$ref === 'string') return value.$ref.startsWith('#/');
  if (value.type === 'array') return describesRows(value.items);
  const members = isObject(value.properties) ? Object.values(value.properties) : [];
  if (members.length === 0 || !members.every((member) => isObject(member) || typeof member === 'boolean')) return false;
  return (
    value.type === 'object' ||
    (value.type === undefined && members.every((member) => isObject(member) && ('type' in member || '$ref' in member)))
  );
}

export function isJsonSchema(text: string): boolean {
  const root = peekRootObject(text, /json-schema\.org|\bproperties["']?\s*:/);
  if (!root) return false;
  if (/^https?:\/\/json-schema\.org\//.test(String(root.$schema))) return true;
  return Object.keys(root).every((key) => rootKeywords.test(key)) && describesRows(root);
}
