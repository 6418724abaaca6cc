// Prints the statements of one function. A value that is used twice, or is long, gets a name.
import type { Operation } from '@schema-studio/schema';
import { castImplementation } from './casts.ts';
import { branchesOf, isCall, isNull } from './fold.ts';
import type { GraphNode } from './graph.ts';
import { type Implementation, unchanged } from './implementation.ts';
import { use } from './library.ts';
import { literalCode, typeCode } from './literals.ts';
import { implementations } from './operations.ts';
import { arrow, block, enclose, fits, indent, invoke } from './text.ts';

export interface FileContext {
  isTaken(name: string): boolean;
  /** The literal for the pattern of a call. A shared one serves every operation. */
  regex(call: GraphNode, isShared: boolean): string;
}

/** Precedence levels, from loosest to tightest. */
const [loose, comparing, tight] = [0, 1, 2];
type Code = readonly [text: string, binding: number];

const atLeast = (binding: number, [text, own]: Code): string => (own < binding ? `(${text})` : text);

function infix(operator: string, operands: readonly Code[], binding: number): Code {
  const texts = operands.map((operand) => atLeast(binding + 1, operand));
  const flat = texts.join(` ${operator} `);
  return [
    fits(flat) ? flat : texts.map((text, index) => (index ? indent(text) : text)).join(` ${operator}\n`),
    binding,
  ];
}

const nouns: Readonly<Record<string, string>> = {
  trim: 'trimmed',
  split: 'pieces',
  add: 'total',
  multiply: 'product',
  subtract: 'difference',
  abs: 'size',
  concat: 'joined',
  regex_replace: 'replaced',
  filter: 'found',
  isLost: 'lost',
  json_parts: 'parts',
  toJson: 'json',
  member: 'json',
  kindOf: 'kind',
  objectIn: 'object',
  arrayIn: 'array',
  plainDigits: 'digits',
  string: 'text',
  boolean: 'holds',
  integer: 'whole',
  decimal: 'units',
  float: 'number',
  date: 'day',
  timestamp: 'moment',
  list: 'items',
};

const isPlain = ({ kind, name }: GraphNode): boolean =>
  kind === 'literal' || kind === 'item' || (kind === 'input' && !name.includes('('));

interface Scope {
  readonly item?: GraphNode;
  readonly lines: string[];
  readonly names: Map<GraphNode, string>;
}

export class FunctionBody {
  readonly #context: FileContext;
  readonly #labels: ReadonlyMap<GraphNode, string>;
  readonly #uses = new Map<GraphNode, number>();
  readonly #patterns = new Map<GraphNode, string>();
  readonly #taken = new Set<string>();
  readonly #scopes: Scope[] = [{ lines: [], names: new Map() }];

  constructor(roots: readonly GraphNode[], labels: ReadonlyMap<GraphNode, string>, context: FileContext) {
    this.#context = context;
    this.#labels = labels;
    const count = (node: GraphNode): void => {
      this.#uses.set(node, (this.#uses.get(node) ?? 0) + 1);
      if (node.kind === 'input') this.#taken.add(node.name);
      if (this.#uses.get(node) === 1) node.parts.forEach(count);
    };
    roots.forEach(count);
  }

  get lines(): string[] {
    return (this.#scopes.at(-1) as Scope).lines;
  }

  /** Leaves the function where the condition is true. */
  guard(condition: GraphNode, result: string): void {
    this.#returnIf(this.#truthy(condition)[0], result);
  }

  /** Ends with the value inside some code of the caller's. */
  finishWith(node: GraphNode, wrap: (code: string) => string): void {
    const [code] = this.#value(node);
    this.lines.push(`return ${wrap(code)};`);
  }

  /** Uses early returns, so that later branches, which few values take, are evaluated only when needed. */
  finish(node: GraphNode, isTest = false): void {
    const { parts } = node;
    if (this.#isInline(node) && node.kind === 'case') {
      const { branches, otherwise } = branchesOf(parts);
      const last = isNull(otherwise) ? branches.pop() : undefined;
      for (const [condition, result] of branches) this.guard(condition, this.#value(result)[0]);
      if (last) this.#returnIf(this.#falsy(last[0])[0], 'null');
      this.finish(last?.[1] ?? otherwise, isTest);
    } else if (this.#isInline(node) && isCall(node, 'coalesce') && !parts.slice(1).every(isPlain)) {
      for (const part of parts.slice(0, -1)) {
        const [name] = this.#value(part, true);
        this.#returnIf(`${name} !== null`, name);
      }
      this.finish(parts.at(-1) as GraphNode, isTest);
    } else {
      const [code] = isTest ? this.#truthy(node) : this.#isInline(node) ? this.#print(node) : this.#value(node);
      this.lines.push(`return ${code};`);
    }
  }

  #returnIf(condition: string, result: string): void {
    const flat = `if (${condition}) return ${result};`;
    this.lines.push(fits(flat) ? flat : `if (${condition}) ${block([`return ${result};`])}`);
  }

  #isInline(node: GraphNode): boolean {
    return this.#uses.get(node) === 1 && !this.#labels.has(node) && node.kind !== 'item';
  }

  #freshName(noun: string): string {
    let name = noun;
    for (let count = 2; this.#taken.has(name) || this.#context.isTaken(name); count++) name = `${noun}${count}`;
    this.#taken.add(name);
    return name;
  }

  #value(node: GraphNode, needsName = false): Code {
    const scope = this.#scopes.findLast(({ item }) => !item || node.items.includes(item)) as Scope;
    const known = scope.names.get(node);
    if (known) return [known, tight];
    const code = this.#print(node);
    if (isPlain(node) || (this.#isInline(node) && !needsName && code[0].length < 80 && fits(code[0]))) return code;
    const source = node.kind === 'input' ? /\w+/.exec(node.name)?.[0] : node.name || node.kind;
    const name = this.#freshName(this.#labels.get(node) ?? nouns[source ?? ''] ?? nouns[node.type.name] ?? 'result');
    scope.lines.push(`const ${name} = ${code[0]};`);
    scope.names.set(node, name);
    return [name, tight];
  }

  /** Code that is truthy where the node is true. Null is falsy, so three-valued logic is not needed here. */
  #truthy(node: GraphNode): Code {
    const { parts } = node;
    if (!this.#isInline(node)) return this.#value(node);
    if (isCall(node, 'coalesce') && parts.length === 2 && parts[1]?.value === false)
      return this.#truthy(parts[0] as GraphNode);
    if (isCall(node, 'not') && parts[0]?.nonNull) return this.#falsy(parts[0]);
    if (!isCall(node, 'and') && !isCall(node, 'or')) return this.#print(node);
    const operands = parts.map((part) => this.#truthy(part));
    return infix(node.name === 'and' ? '&&' : '||', operands, loose);
  }

  /** True where the node is false or null. */
  #falsy(node: GraphNode): Code {
    const [first] = node.parts;
    if (first && this.#isInline(node) && isCall(node, 'is_null'))
      return infix('!==', [this.#value(first), ['null', tight]], comparing);
    if (first?.nonNull && this.#isInline(node) && isCall(node, 'not')) return this.#value(first);
    return [`!${atLeast(tight, this.#truthy(node))}`, tight];
  }

  #print(node: GraphNode): Code {
    const { kind, name, parts } = node;
    if (kind === 'literal') return [literalCode(node), tight];
    if (kind === 'input') return [name, tight];
    if (kind === 'call') return this.#call(node);
    if (kind === 'apply') return [invoke(use(name), ...this.#texts(parts)), tight];
    const [first, item, body] = parts as [GraphNode, GraphNode, GraphNode];
    if (kind === 'cast') return this.#helper(castImplementation(first.type, node.type), [first]);
    if (kind !== 'case') return [invoke(use(`${kind}Items`), ...this.#texts([first]), this.#lambda(item, body)), tight];
    const { branches, otherwise } = branchesOf(parts);
    const pieces = branches.map(
      ([condition, result]) =>
        `${atLeast(comparing, this.#truthy(condition))} ? ${atLeast(comparing, this.#value(result))} :`,
    );
    const all = [...pieces, atLeast(comparing, this.#value(otherwise))];
    return [fits(all.join(' ')) ? all.join(' ') : `(\n${indent(all.join('\n'))}\n)`, loose];
  }

  #texts(nodes: readonly GraphNode[]): string[] {
    return nodes.map((node) => this.#value(node)[0]);
  }

  #lambda(item: GraphNode, body: GraphNode): string {
    const name = body.items.includes(item) ? this.#freshName('item') : '';
    this.#scopes.push({ item, lines: [], names: new Map([[item, name]]) });
    this.finish(body);
    return arrow(`(${name})`, this.#scopes.pop()?.lines ?? []);
  }

  #helper({ helper, extras, operator }: Implementation, parts: readonly GraphNode[]): Code {
    const operands = parts.map((part) => this.#value(part));
    if (operator && parts.every(({ nonNull }) => nonNull)) return infix(operator, operands, comparing);
    if (helper === unchanged.helper) return operands[0] as Code;
    return [invoke(use(helper), ...operands.map(([text]) => text), ...extras.map(String)), tight];
  }

  #pattern(call: GraphNode): string {
    const pattern = call.parts[1] as GraphNode;
    const code = this.#context.regex(call, false);
    if (this.#uses.get(pattern) === 1 || code.length < 24) return code;
    if (!this.#patterns.has(pattern)) {
      this.#patterns.set(pattern, this.#freshName('pattern'));
      this.#scopes[0]?.lines.push(`const ${this.#patterns.get(pattern)} = ${this.#context.regex(call, true)};`);
    }
    return this.#patterns.get(pattern) as string;
  }

  #call(node: GraphNode): Code {
    const { parts, nonNull } = node;
    const operation = node.name as Operation;
    const implementation = implementations[operation](node, parts);
    const values = (): Code[] => parts.map((part) => this.#value(part));
    if (operation === 'is_null') return infix('===', [...values(), ['null', tight]], comparing);
    if (operation === 'coalesce') return infix('??', values(), loose);
    if (operation === 'not' && nonNull) return this.#falsy(parts[0] as GraphNode);
    if ((operation === 'and' || operation === 'or') && nonNull)
      return infix(operation === 'and' ? '&&' : '||', values(), loose);
    if (operation === 'list') {
      const list = enclose('[', this.#texts(parts), ']');
      return parts.some((part) => part.nonNull) ? [list, tight] : [`${list} as ${typeCode(node.type, true)}`, loose];
    }
    if (operation !== 'in' && !operation.startsWith('regex_')) return this.#helper(implementation, parts);
    const [subject = '', ...others] = this.#texts(parts);
    const rest = operation === 'in' ? [enclose('[', others, ']')] : [this.#pattern(node), ...others.slice(1)];
    return [invoke(use(implementation.helper), subject, ...rest), tight];
  }
}
