import type { SyntaxNode, SyntaxNodeRef } from '@lezer/common';
import { parser } from '@lezer/python';
import { type Span, schemaLimits } from '@schema-studio/schema';
import { errorAt, excerptOf } from '../../shared/source-error.ts';

export function refuseAt(text: string, span: Span, message: string): never {
  throw errorAt(text, span.from, message);
}

const punctuation = new Set(['Comment', '(', ')', '[', ']', '{', '}']);

/** A node's children, without comments and brackets. */
export function partsOf(node: SyntaxNode): SyntaxNode[] {
  const parts: SyntaxNode[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) {
    if (!punctuation.has(child.name) && !child.type.isError) parts.push(child);
  }
  return parts;
}

/** The runs of nodes between separators, such as the arguments of a call. */
export function splitAt(parts: readonly SyntaxNode[], separator: string): [SyntaxNode, ...SyntaxNode[]][] {
  const runs: SyntaxNode[][] = [[]];
  for (const part of parts) {
    if (part.name === separator) runs.push([]);
    else runs.at(-1)?.push(part);
  }
  return runs.filter((run): run is [SyntaxNode, ...SyntaxNode[]] => run.length > 0);
}

/** Valid Python that the grammar marks as an error: a bare `yield`, and a number that ends with its point. */
const isGapInGrammar = (text: string, { from, to }: Span): boolean =>
  from === to && /(?:\byield|\b\d+\.)\s*$/.test(text.slice(Math.max(0, from - 40), from));

/** The grammar lets a string end with its line. */
const isUnclosed = (text: string, { name, to }: SyntaxNodeRef): boolean =>
  (name === 'String' || name === 'FormatString') && !/["']/.test(text.charAt(to - 1));

/** The syntax tree, and the position of its first error. */
export function parseSource(text: string): { readonly top: SyntaxNode; readonly error: Span | undefined } {
  // The grammar knows only "\n" after a backslash; this swap keeps every offset.
  const tree = parser.parse(text.replaceAll('\\\r\n', ' \\\n'));
  const cursor = tree.cursor();
  do {
    if (cursor.type.isError ? !isGapInGrammar(text, cursor) : isUnclosed(text, cursor))
      return { top: tree.topNode, error: { from: cursor.from, to: cursor.to } };
  } while (cursor.next());
  return { top: tree.topNode, error: undefined };
}

export function requireSource(text: string): SyntaxNode {
  if (text.length > schemaLimits.characters) refuseAt(text, { from: 0, to: 0 }, 'This file is too long for a schema.');
  const { top, error } = parseSource(text);
  if (!error) return top;
  const rest = excerptOf(text.slice(error.from).trimStart().split('\n', 1)[0] ?? '', { from: 0, to: 30 });
  return refuseAt(text, error, `This is not valid Python: ${rest ? `look before "${rest}"` : 'it ends too early'}.`);
}

/** Whether the first line that is no comment starts as Python does, which no data file's does. */
export function looksLikePython(text: string): boolean {
  const [line = ''] = /^[^\s#].*/m.exec(text.slice(0, 20_000).replace(/^\ufeff/, '')) ?? [];
  return /^(?:from [\w.]+ import\b|import [\w.]+|(?:class|def) \w+ ?[(:[]|@\w|try:|r?"""|r?'''|\w+(?:: ?[\w.]+)? ?= ?\S|[\w.]+\()/.test(
    line,
  );
}
