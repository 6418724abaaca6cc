// Completion and hover help for a schema document, as plain data.
import {
  argumentsOf,
  type DocumentPath,
  parseYaml,
  plainValueAt,
  quoteName,
  type Schema,
  type Span,
  typeCatalogue,
} from '@schema-studio/schema';
import { type CompletionCandidate, candidateAt, candidatesOf, nameAt } from './expression-help.ts';
import { declaredNames, type ExpressionNames } from './expression-names.ts';
import { type Cursor, cursorAt } from './yaml-cursor.ts';
import { type Key, type MapShape, shapeAt } from './yaml-shape.ts';

export interface CompletionContext {
  /** The last valid schema. */
  readonly schema: Schema | undefined;
  /** The open file's columns, and the names of second files. */
  readonly sources: readonly string[];
  readonly tables: readonly string[];
}

interface Choice extends Omit<CompletionCandidate, 'kind'> {
  readonly kind: CompletionCandidate['kind'] | 'key' | 'value';
}

export interface Completion extends Choice, Span {
  /** Replaces the span. The cursor goes between `before` and `after`. */
  readonly before: string;
  readonly after?: string;
  /** What the typed part of the span is matched with, where that is not the label. */
  readonly filter?: string;
}

/** The key whose value, or one of whose items, is at `path`. */
function keyAt(root: unknown, path: DocumentPath): { key: Key; shape: MapShape; parentPath: DocumentPath } | undefined {
  const own = typeof path.at(-1) === 'number' ? path.slice(0, -1) : path;
  const shape = shapeAt(root, own.slice(0, -1));
  const key = shape?.keys.find(({ name }) => name === own.at(-1));
  return shape && key && { key, shape, parentPath: own.slice(0, -1) };
}

function namesAt({ root, path }: Cursor, { schema, sources }: CompletionContext): ExpressionNames | undefined {
  const found = keyAt(root, path);
  if (!found?.key.argument?.input.startsWith('expression')) return undefined;
  const names = declaredNames(schema);
  const tagged = (key: string): unknown => plainValueAt(root, [...found.parentPath, key]);
  if (path[0] === 'mapping')
    return {
      ...names,
      columns: sources.map((name) => ({ expression: quoteName(name) })),
      hasValue: path.includes('transforms'),
    };
  const locals = [path[0] === 'functions' ? (tagged('args') ?? []) : []].flat();
  return {
    ...names,
    columns: [...locals.map((name) => ({ expression: String(name), detail: 'argument' })), ...names.columns],
    hasValue: path[0] === 'columns',
    hasAggregates: tagged('check') === 'aggregate' && found.key.name === 'expr',
  };
}

function choicesAt(root: unknown, path: DocumentPath, { schema, sources, tables }: CompletionContext): Choice[] {
  const found = keyAt(root, path);
  if (!found) return [];
  const { key, shape, parentPath } = found;
  const values = (labels: readonly string[]): Choice[] => labels.map((label) => ({ kind: 'value', label }));
  const columns = (labels: readonly string[]): Choice[] => labels.map((label) => ({ kind: 'column', label }));
  const entries = key.name === 'type' ? typeCatalogue : key.name === shape.catalogue?.tag && shape.catalogue.entries;
  if (entries)
    return Object.entries(entries).map(([label, { title, description }]) => ({
      kind: 'value',
      label,
      detail: title,
      description,
    }));
  const declared = schema?.columns.map(({ name }) => name) ?? [];
  const { input, choices = [] } = key.argument ?? {};
  if (input === 'choice') return values(choices);
  if (input === 'boolean' || key.name === 'strict')
    return ['true', 'false', ...(input ? [] : ['filter'])].map((label) => ({ kind: 'keyword', label }));
  if (input === 'table') return columns(tables);
  if (input?.startsWith('column')) return columns(path[0] === 'mapping' ? sources : declared);
  if (path[0] === 'mapping') return columns(key.name === 'to' ? declared : key.name === 'from' ? sources : []);
  const namesColumn = parentPath.length === 2 && parentPath[0] === 'columns' && ['name', 'aliases'].includes(key.name);
  return columns(namesColumn ? sources.filter((name) => !declared.includes(name)) : []);
}

const inQuotes = (text: string, quote: string): string =>
  quote === '"' ? JSON.stringify(text).slice(1, -1) : quote === "'" ? text.replaceAll("'", "''") : text;

/** Whether YAML reads this as the same text, with no quotes, even between brackets. */
function isPlain(text: string): boolean {
  const yaml = parseYaml(`[${text}]`);
  return yaml.errors.length === 0 && yaml.get(0) === text;
}

function inExpression(text: string, at: number, cursor: Cursor, names: ExpressionNames): Completion[] {
  const { word, offset, span } = cursor;
  const name = nameAt(word, offset);
  if (!name) return [];
  const quote = /['"|>]/.exec(text.charAt(span.from))?.[0] ?? '';
  const from = at - inQuotes(word.slice(name.from, offset), quote).length;
  const to = at + inQuotes(word.slice(offset, name.to), quote).length;
  return candidatesOf(names).map((candidate) => {
    const [before, after] = candidate.kind === 'function' ? [`${candidate.label}(`, ')'] : [candidate.label, ''];
    const [head, tail] = [word.slice(0, name.from), word.slice(name.to)];
    const needsQuotes = quote === '' && (/[[\],:#]/.test(before) || (head === '' && before.startsWith('"')));
    if (!needsQuotes) return { ...candidate, from, to, before: inQuotes(before, quote), after };
    const [opening, closing] = [`'${inQuotes(head + before, "'")}`, `${inQuotes(after + tail, "'")}'`];
    return {
      ...candidate,
      ...span,
      before: opening,
      after: closing,
      filter: head + candidate.label.replaceAll('"', ''),
    };
  });
}

function keysAt(text: string, at: number, { root, path, word, offset }: Cursor): Completion[] {
  const shape = shapeAt(root, path);
  const span = { from: at - offset, to: at - offset + word.length };
  const colon = text.charAt(span.to) === ':' ? '' : ': ';
  const keys = (shape?.keys ?? [])
    .filter(({ name }) => plainValueAt(root, [...path, name]) === undefined)
    .map(
      ({ name, description }): Completion => ({ kind: 'key', label: name, description, ...span, before: name + colon }),
    );
  const { catalogue } = shape ?? {};
  const isNewItem = /- +$/.test(text.slice(Math.max(0, span.from - 8), span.from)) && colon !== '';
  if (!catalogue || !isNewItem || Object.keys(plainValueAt(root, path) ?? {}).length > 1) return keys;
  const whole = Object.entries(catalogue.entries).map(([label, { title, description, args }]): Completion => {
    const [first] = argumentsOf(args);
    const isList = first?.input.endsWith('s') ?? false;
    const before = `{ ${catalogue.tag}: ${label}${first ? `, ${first.name}: ` : ''}${isList ? '[' : ''}`;
    return { kind: 'value', label, detail: title, description, ...span, before, after: isList ? '] }' : ' }' };
  });
  return [...keys, ...whole];
}

export function completionsAt(text: string, at: number, completionContext: CompletionContext): Completion[] {
  const cursor = cursorAt(text, at);
  if (!cursor) return [];
  const { root, path, isKey, word, offset } = cursor;
  if (isKey && shapeAt(root, path)) return keysAt(text, at, cursor);
  const span = isKey ? { from: at - offset, to: at - offset + word.length } : cursor.span;
  const names = namesAt(cursor, completionContext);
  if (names) return inExpression(text, at, { ...cursor, span }, names);
  const quote = /['"]/.exec(text.charAt(span.from))?.[0] ?? '';
  return choicesAt(root, path, completionContext).map((choice) => {
    const isBare = choice.kind !== 'column' || isPlain(choice.label);
    return {
      ...choice,
      ...span,
      before: isBare ? choice.label : JSON.stringify(choice.label),
      filter: quote + choice.label,
    };
  });
}

/** Escapes Markdown, so that users' text cannot become links or images. */
export const asMarkdown = (text: string): string =>
  text.replace(/`[^`]*`|[\\*_[\]<>!#&]/g, (found) => (found.length > 1 ? found : `\\${found}`));

/** In Markdown, about the character at `at`. */
export function helpAt(text: string, at: number, completionContext: CompletionContext): string | undefined {
  const isInside = /\w\w/.test(text.slice(at, at + 2));
  const cursor = /[\s:,{}[\]]/.test(text.charAt(at)) ? undefined : cursorAt(text, at + Number(isInside));
  if (!cursor) return undefined;
  const { root, path, isKey, word, offset } = cursor;
  const formatHelp = (title: string, ...rest: (string | undefined)[]): string =>
    [`**${asMarkdown(title)}**`, ...rest.map((part) => part && asMarkdown(part))].filter(Boolean).join('\n\n');
  if (isKey) {
    const key = shapeAt(root, path)?.keys.find(({ name }) => name === word);
    const defaultValue = key?.argument?.default;
    return (
      key &&
      formatHelp(word, key.description, defaultValue === undefined ? undefined : `If left out: \`${defaultValue}\`.`)
    );
  }
  const names = namesAt(cursor, completionContext);
  const found = names
    ? candidateAt(word, offset - Number(isInside), names)
    : choicesAt(root, path, completionContext).find(({ label }) => label === word);
  if (!found?.detail) return undefined;
  return formatHelp(
    found.kind === 'column' || found.kind === 'parameter' ? `${found.label}: ${found.detail}` : found.detail,
    found.description,
  );
}
