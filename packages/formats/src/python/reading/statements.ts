// The shapes of single statements.
import type { SyntaxNode } from '@lezer/common';
import { cleanDocstring, stringOf } from './literals.ts';
import { partsOf, splitAt } from './source.ts';

/** The statements of a module or a body, with `a; b` taken apart. */
export const statementsOf = (body: SyntaxNode | null): SyntaxNode[] =>
  (body?.getChildren('Statement') ?? []).flatMap((node) =>
    node.name === 'StatementGroup' ? partsOf(node).filter(({ name }) => name !== ';') : [node],
  );

export function docstringOf(text: string, statement: SyntaxNode | undefined): string | undefined {
  const string = statement?.name === 'ExpressionStatement' ? statement.getChild('String') : undefined;
  const value = string && stringOf(text.slice(string.from, string.to))?.value;
  return typeof value === 'string' ? cleanDocstring(value) : undefined;
}

/** Each name that an import binds, with the dotted path that it stands for. */
export function importsOf(text: string, statement: SyntaxNode): (readonly [name: string, path: string])[] {
  const sourceOf = (nodes: readonly SyntaxNode[]): string => nodes.map(({ from, to }) => text.slice(from, to)).join('');
  const parts = partsOf(statement);
  const keyword = parts.findIndex(({ name }) => name === 'import');
  const origin = keyword > 0 ? `${sourceOf(parts.slice(1, keyword)).replace(/\.$/, '')}.` : '';
  return splitAt(parts.slice(keyword + 1), ',').map((run) => {
    const [path = [], alias] = splitAt(run, 'as');
    return [sourceOf(alias ?? path), origin + sourceOf(path)];
  });
}

export interface Assignment {
  /** The plain names among its targets. */
  readonly names: readonly string[];
  readonly annotation: SyntaxNode | undefined;
  readonly value: readonly [SyntaxNode, ...SyntaxNode[]] | undefined;
}

export function assignmentOf(text: string, statement: SyntaxNode): Assignment {
  const type = statement.getChild('TypeDef');
  const runs = splitAt(
    partsOf(statement).filter(({ name }) => name !== 'TypeDef'),
    'AssignOp',
  );
  const value = runs.length > 1 ? runs.pop() : undefined;
  const names = runs.flatMap(([{ name, from, to }, ...rest]) =>
    name === 'VariableName' && rest.length === 0 ? [text.slice(from, to)] : [],
  );
  return { names, annotation: type ? partsOf(type).at(-1) : undefined, value };
}

/** A class or a function, out of the statement that decorates it. */
export function definitionOf(text: string, statement: SyntaxNode): { node: SyntaxNode; name: string } | undefined {
  const node = statement.name === 'DecoratedStatement' ? partsOf(statement).at(-1) : statement;
  const name = node && ['ClassDefinition', 'FunctionDefinition'].includes(node.name) && node.getChild('VariableName');
  return node && name ? { node, name: text.slice(name.from, name.to) } : undefined;
}
