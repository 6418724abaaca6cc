import type { SyntaxNode } from '@lezer/common';
import { numberFrom, type Span, scalarText, schemaLimits } from '@schema-studio/schema';
import { integerArithmetic, numberOf, stringOf } from './literals.ts';
import type { PythonNode, PythonNodeOf } from './model.ts';
import { partsOf, refuseAt, splitAt } from './source.ts';

/** The value bound to each name, and how many characters that is once its own constants are written out. */
export type Bindings = Map<string, { readonly node: PythonNode; readonly size: number }>;

export const spanOf = ({ from, to }: Span): Span => ({ from, to });

export const dottedName = (path: string, span: Span): PythonNode => ({
  kind: 'name',
  path,
  name: path.slice(path.lastIndexOf('.') + 1),
  ...spanOf(span),
});

const integerOf = (node: PythonNode): bigint | undefined =>
  node.kind === 'number' && /^-?\d+$/.test(scalarText(node.value)) ? BigInt(scalarText(node.value)) : undefined;

export function combine(left: PythonNode, operator: string, right: PythonNode, span: Span): PythonNode {
  const optionsOf = (node: PythonNode): readonly PythonNode[] => (node.kind === 'union' ? node.options : [node]);
  if (operator === '|') return { kind: 'union', options: [...optionsOf(left), ...optionsOf(right)], ...span };
  if (operator === '+' && left.kind === 'list' && right.kind === 'list')
    return { kind: 'list', items: [...left.items, ...right.items], ...span };
  if (operator === '+' && (left.kind === 'text' || left.kind === 'bytes') && right.kind === left.kind)
    return { kind: left.kind, value: left.value + right.value, ...span };
  const [first, second] = [integerOf(left), integerOf(right)];
  const result = first === undefined || second === undefined ? undefined : integerArithmetic(first, operator, second);
  return result === undefined
    ? { kind: 'other', ...(operator === '+' && { joined: [left, right] }), ...span }
    : { kind: 'number', value: numberFrom(String(result)), ...span };
}

/** A chain of `.add(…)` calls nests twice for each column. */
const maxDepth = 1200;

/** Turns the grammar's nodes into `PythonNode`s, for one statement. */
export class ExpressionReader {
  /** The characters that constants have added so far. */
  expanded = 0;
  #depth = 0;
  readonly #text: string;
  readonly #bindings: Bindings;

  constructor(text: string, bindings: Bindings) {
    this.#text = text;
    this.#bindings = bindings;
  }

  read(node: SyntaxNode): PythonNode {
    if (++this.#depth > maxDepth) refuseAt(this.#text, node, 'This expression is nested too deeply to be read.');
    const span = spanOf(node);
    const result = this.#known(node, partsOf(node), span) ?? { kind: 'other', ...span };
    this.#depth--;
    return result;
  }

  /** Expressions that commas may have made a tuple. */
  readRun(parts: readonly [SyntaxNode, ...SyntaxNode[]]): PythonNode {
    if (parts.length === 1) return this.read(parts[0]);
    return { kind: 'list', items: this.#items(parts), from: parts[0].from, to: (parts.at(-1) ?? parts[0]).to };
  }

  arguments(list: SyntaxNode | null | undefined): Pick<PythonNodeOf<'call'>, 'args' | 'keywords'> {
    const args: PythonNode[] = [];
    const keywords = new Map<string, PythonNode>();
    for (const run of splitAt(list ? partsOf(list) : [], ',')) {
      const [first, second, third] = run;
      if (second?.name === 'AssignOp' && third) keywords.set(this.#source(first), this.read(third));
      else if (first.name !== '**') args.push(...this.#items(run));
      else {
        for (const [key, value] of this.#entries(run)) {
          if (key.kind === 'text') keywords.set(key.value, value);
          else args.push({ kind: 'other', ...spanOf(key) });
        }
      }
    }
    return { args, keywords };
  }

  /** An import, a constant, or else the name itself. */
  lookUp(name: string, span: Span): PythonNode {
    const bound = this.#bindings.get(name);
    if (!bound) return dottedName(name, span);
    this.expanded += bound.size;
    if (this.expanded > schemaLimits.characters)
      refuseAt(this.#text, span, 'With its constants written out, this value is too large to be read.');
    return bound.node.kind === 'name' ? { ...bound.node, ...span } : { ...bound.node, constant: name };
  }

  #source({ from, to }: Span): string {
    return this.#text.slice(from, to);
  }

  #known(node: SyntaxNode, parts: readonly SyntaxNode[], span: Span): PythonNode | undefined {
    const [first, second, third] = parts;
    switch (node.name) {
      case 'VariableName':
        return this.lookUp(this.#source(node), span);
      case 'None':
        return { kind: 'constant', value: null, ...span };
      case 'Boolean':
        return { kind: 'constant', value: this.#source(node) === 'True', ...span };
      case 'Ellipsis':
        return { kind: 'ellipsis', ...span };
      case 'Number': {
        const value = numberOf(this.#source(node));
        return value === undefined ? undefined : { kind: 'number', value, ...span };
      }
      case 'String':
      case 'FormatString': {
        const string = node.getChild('FormatReplacement') ? undefined : stringOf(this.#source(node));
        return string && { ...string, ...span };
      }
      case 'ContinuedString':
        return parts.map((part) => this.read(part)).reduce((left, right) => combine(left, '+', right, span));
      case 'ParenthesizedExpression':
        return first && !second ? this.read(first) : undefined;
      case 'ArrayExpression':
      case 'TupleExpression':
      case 'SetExpression':
        return { kind: 'list', items: this.#items(parts), ...span };
      case 'DictionaryExpression':
        return { kind: 'dict', entries: splitAt(parts, ',').flatMap((run) => this.#entries(run)), ...span };
      case 'UnaryExpression':
        return first && second && this.#signed(this.#source(first), this.read(second), span);
      case 'BinaryExpression':
        return first && second && third && combine(this.read(first), this.#source(second), this.read(third), span);
      case 'LambdaExpression': {
        const body = node.getChild('ParamList')?.firstChild ? undefined : parts.at(-1);
        return body && { kind: 'other', returns: this.read(body), ...span };
      }
      case 'CallExpression':
        return first && { kind: 'call', callee: this.read(first), ...this.arguments(second), ...span };
      case 'MemberExpression':
        return first && this.#member(this.read(first), parts.slice(1), span);
      default:
        return undefined;
    }
  }

  #signed(sign: string, operand: PythonNode, span: Span): PythonNode | undefined {
    if (operand.kind !== 'number' || !['+', '-'].includes(sign)) return undefined;
    const digits = scalarText(operand.value);
    return { kind: 'number', value: numberFrom(sign === '-' ? `-${digits}`.replace(/^--/, '') : digits), ...span };
  }

  #member(owner: PythonNode, parts: readonly SyntaxNode[], span: Span): PythonNode {
    const [first, property] = parts;
    if (first?.name !== '.') {
      const inner = first?.name === 'Subscript' ? partsOf(first) : parts;
      return { kind: 'subscript', owner, args: this.#items(inner), ...span };
    }
    if (!property) return owner;
    const name = this.#source(property);
    return owner.kind === 'name'
      ? dottedName(`${owner.path}.${name}`, span)
      : { kind: 'attribute', owner, name, ...span };
  }

  #items(parts: readonly SyntaxNode[]): PythonNode[] {
    return splitAt(parts, ',').flatMap(([first, ...rest]) => {
      const last = rest.at(-1);
      if (!last) return [this.read(first)];
      const spread = first.name === '*' ? this.read(last) : undefined;
      return spread?.kind === 'list'
        ? spread.items
        : [{ kind: 'other', ...(spread && { joined: [spread] }), from: first.from, to: last.to }];
    });
  }

  #entries([first, ...rest]: readonly [SyntaxNode, ...SyntaxNode[]]): PythonNodeOf<'dict'>['entries'] {
    const last = rest.at(-1) ?? first;
    const value = this.read(last);
    if (first.name !== '**') return [[this.read(first), value]];
    const unknown: PythonNode = { kind: 'other', from: first.from, to: last.to };
    return value.kind === 'dict' ? value.entries : [[unknown, unknown]];
  }
}
