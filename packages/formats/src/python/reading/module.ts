import type { SyntaxNode } from '@lezer/common';
import { excerptOf } from '../../shared/source-error.ts';
import { readClass } from './classes.ts';
import { type Bindings, combine, dottedName, ExpressionReader, spanOf } from './expressions.ts';
import type { PythonClass, PythonModule, PythonNode, PythonStatement } from './model.ts';
import { parseSource, partsOf, refuseAt, requireSource } from './source.ts';
import { assignmentOf, definitionOf, docstringOf, importsOf, statementsOf } from './statements.ts';

interface Block {
  readonly bindings: Bindings;
  readonly conditional: boolean;
  readonly inFunction?: string;
}

const changingMethods = new Set('append extend insert pop remove clear sort reverse update add'.split(' '));

/** Gives a name its value. One that a loop or a branch may have changed is no longer known. */
function bind({ bindings, conditional }: Block, name: string, value: PythonNode, size: number): void {
  const { constant: _through, ...node } = value;
  bindings.set(name, { node: conditional && bindings.has(name) ? { kind: 'other', ...spanOf(value) } : node, size });
}

/** The constant at the root of `schema.add(…).add(…)`. */
function builtOn(node: PythonNode): string | undefined {
  if (node.kind !== 'call' || node.callee.kind !== 'attribute' || node.callee.name !== 'add') return undefined;
  const { owner } = node.callee;
  return owner.kind === 'list' ? undefined : (owner.constant ?? builtOn(owner));
}

/** The list or dictionary that a call such as `fields.append(…)` changes, and what it then holds. */
function changeBy(call: PythonNode): readonly [name: string, value: PythonNode] | undefined {
  if (call.kind !== 'call' || call.callee.kind !== 'attribute') return undefined;
  const { owner, name: method } = call.callee;
  if (!owner.constant || !['list', 'dict'].includes(owner.kind) || !changingMethods.has(method)) return undefined;
  const span = spanOf(call);
  const added: PythonNode | undefined =
    method === 'append' ? { kind: 'list', items: call.args, ...span } : method === 'extend' ? call.args[0] : undefined;
  return [owner.constant, added ? combine(owner, '+', added, span) : { kind: 'other', ...span }];
}

/** Every node of a quoted annotation gets the span of the string, since it has no position of its own in the file. */
function withSpan(node: PythonNode, target: PythonNode): PythonNode {
  const [span, move] = [spanOf(target), (inner: PythonNode): PythonNode => withSpan(inner, target)];
  if (node.constant) return node;
  if (node.kind === 'subscript') return { ...node, owner: move(node.owner), args: node.args.map(move), ...span };
  if (node.kind === 'union') return { ...node, options: node.options.map(move), ...span };
  return { ...node, ...span };
}

/** Throws a `UserError` with the position of a syntax error. */
export function readPython(text: string): PythonModule {
  const top = statementsOf(requireSource(text));
  const classes: PythonClass[] = [];
  const statements: PythonStatement[] = [];

  const walk = (statement: SyntaxNode, block: Block): void => {
    const { bindings, conditional } = block;
    const reader = new ExpressionReader(text, bindings);
    const note = (name: string | undefined, value: PythonNode): void => {
      statements.push({ name, value, conditional });
    };
    const keep = (name: string, value: PythonNode): void =>
      bind(block, name, value, reader.expanded + statement.to - statement.from);
    const parts = partsOf(statement);
    const [first, second, last] = [parts[0], parts[1], parts.at(-1)];
    const definition = definitionOf(text, statement);
    const found = readClass(text, statement, bindings);
    if (found) {
      classes.push(found);
      bindings.delete(found.name);
    } else if (definition) {
      const inner = { bindings: new Map(bindings), conditional: false, inFunction: definition.name };
      for (const { from, to } of definition.node.getChild('ParamList')?.getChildren('VariableName') ?? [])
        inner.bindings.delete(text.slice(from, to));
      for (const member of statementsOf(definition.node.getChild('Body'))) walk(member, inner);
    } else if (statement.name === 'ImportStatement') {
      for (const [name, path] of importsOf(text, statement))
        bindings.set(name, { node: dottedName(path, statement), size: 0 });
    } else if (statement.name === 'AssignStatement') {
      const { names, value: run } = assignmentOf(text, statement);
      const value = run && reader.readRun(run);
      if (value) note(names[0], value);
      if (value) for (const name of names) keep(name, value);
    } else if (statement.name === 'TypeDefinition' && second && last) {
      keep(text.slice(second.from, second.to), reader.read(last));
    } else if (statement.name === 'UpdateStatement' && first?.name === 'VariableName' && second && last) {
      const operator = text.slice(second.from, second.to - 1);
      const value = combine(reader.read(first), operator, reader.read(last), spanOf(statement));
      keep(text.slice(first.from, first.to), value);
    } else if (statement.name === 'ReturnStatement' && second) {
      note(block.inFunction, reader.read(second));
    } else if (statement.name === 'ExpressionStatement' && first) {
      const value = reader.read(first);
      const [change, built] = [changeBy(value), builtOn(value)];
      if (change) keep(...change);
      else note(built, value);
      if (built) keep(built, value);
    } else {
      const inner = { ...block, conditional: conditional || statement.name !== 'WithStatement' };
      for (const member of statement.getChildren('Body').flatMap(statementsOf)) walk(member, inner);
    }
  };
  const bindings: Bindings = new Map();
  for (const statement of top) walk(statement, { bindings, conditional: false });

  return {
    docstring: docstringOf(text, top[0]),
    classes,
    statements,
    unquote: (annotation) => {
      if (annotation.kind !== 'text') return annotation;
      const quoted = `(${annotation.value})`;
      const { top: script, error } = parseSource(quoted);
      const expression = error ? undefined : script.firstChild?.firstChild;
      if (!expression) return refuseAt(text, annotation, `${excerptOf(text, annotation)} is no annotation.`);
      return withSpan(new ExpressionReader(quoted, bindings).read(expression), annotation);
    },
    excerpt: (span) => excerptOf(text, span),
    refuse: (span, message) => refuseAt(text, span, message),
  };
}
