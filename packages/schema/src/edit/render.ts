// Renders new values as text, in the style of the document that they go into.
import { Document, isMap, isScalar, isSeq, type Node, Scalar, visit } from 'yaml';
import { printYaml, styleNode } from '../document/print.ts';
import { yamlOptions } from '../document/yaml.ts';
import { isNumeric, scalarText } from '../scalar.ts';
import { entriesOf, isRecord } from './plain.ts';
import { columnOf, entriesIn, type YamlSource } from './source.ts';

/** `line` is single-line flow style, which fits where the `standard` layout's blocks do not. */
export type Layout = 'standard' | 'line';

export function nodeFor(yaml: Document, value: unknown): Node {
  const node = yaml.createNode(value, { aliasDuplicateObjects: false });
  styleNode(node);
  return node;
}

export const isJson = ({ text }: YamlSource): boolean => /^\s*\{\s*"/.test(text);

/** With an `indent`, a map takes a line for each key. Unlike in `printJson`, numerals keep their original notation. */
export function jsonText(value: unknown, indent = ''): string {
  if (isNumeric(value)) return scalarText(value);
  if (!Array.isArray(value) && !isRecord(value)) return JSON.stringify(value ?? null);
  const parts = Array.isArray(value)
    ? value.map((item) => jsonText(item, indent))
    : entriesOf(value).map(([key, item]) => `${JSON.stringify(key)}: ${jsonText(item, indent)}`);
  const isTall = indent !== '' && parts.length > 0 && (isRecord(value) || value.some(isRecord));
  const body = isTall ? `${`\n${parts.join(',\n')}`.replaceAll('\n', `\n${indent}`)}\n` : parts.join(', ');
  return Array.isArray(value) ? `[${body}]` : `{${body}}`;
}

function print(value: unknown, style: (root: Node) => void, options: Parameters<typeof printYaml>[1] = {}): string {
  const yaml = new Document(undefined, yamlOptions);
  yaml.contents = nodeFor(yaml, value);
  style(yaml.contents);
  return printYaml(yaml, { doubleQuotedMinMultiLineLength: Infinity, ...options }).replace(/\n$/, '');
}

/**
 * Optional quotes were the author's choice, so the new value keeps them. Required ones are kept only if it needs them
 * too.
 */
function quotesFor(value: unknown, old: Node | undefined): Scalar.Type | undefined {
  if (typeof value !== 'string' || !isScalar(old) || !old.type?.startsWith('QUOTE')) return undefined;
  const isPlain = (text: unknown): boolean => lineText(text) === text;
  return isPlain(old.value) || !isPlain(value) ? old.type : undefined;
}

/** A value on one line, valid in any context, to replace `old`. */
export function lineText(value: unknown, old?: Node): string {
  const quotes = quotesFor(value, old);
  const flatten = (root: Node): void =>
    visit(root, {
      Collection: (_, node) => {
        node.flow = true;
      },
      Scalar: (_, node) => {
        if (typeof node.value !== 'string') return;
        if (/[\n\r]/.test(node.value)) node.type = Scalar.QUOTE_DOUBLE;
        else if (quotes && node.value === value) node.type = quotes;
      },
    });
  return print([value], flatten).replace(/^\[ ?| ?\]$/g, '');
}

/** How far the document indents, and whether it indents a list under its key. */
function indentationOf({ text, yaml }: YamlSource): { indent: number; indentSeq: boolean } {
  const entries = isMap(yaml.contents) ? entriesIn(text, yaml.contents) : [];
  const blocks = entries.flatMap(({ from, node }) =>
    (isMap(node) || isSeq(node)) && !node.flow
      ? [{ isList: isSeq(node), depth: columnOf(text, node.range?.[0] ?? from) - columnOf(text, from) }]
      : [],
  );
  return {
    indent: blocks.find(({ depth }) => depth > 0)?.depth ?? 2,
    indentSeq: blocks.find(({ isList }) => isList)?.depth !== 0,
  };
}

/** What follows the colon or the dash of an entry at the left edge; it begins with a space or a line break. */
export function bodyText(
  source: YamlSource,
  value: unknown,
  under: 'key' | 'dash',
  layout: Layout,
  old?: Node,
): string {
  if (layout === 'line' || quotesFor(value, old)) return ` ${lineText(value, old)}`;
  const unfold = (root: Node): void => {
    if (isSeq(root)) root.flow = false;
  };
  return under === 'key'
    ? print({ _: value }, unfold, indentationOf(source)).slice('_:'.length)
    : print([value], unfold, indentationOf(source)).slice('-'.length);
}
