// Prints the statements of one function. A value that is used twice, or is long, gets a name.
import type { Operation } from '@schema-studio/schema';
import { castSpelling } from './casts.ts';
import { branchesOf, isCall, isNull } from './fold.ts';
import { use } from './library.ts';
import { literalCode, typeCode } from './literals.ts';
import { spellings } from './operations.ts';
import { type Spelling, unchanged } from './spelling.ts';
import type { Term } from './term.ts';
import { arrow, block, enclose, fits, indent, invoke } from './text.ts';

export interface Surroundings {
  isTaken(name: string): boolean;
  /** The literal for the pattern of a call. A shared one serves every operation. */
  regex(call: Term, isShared: boolean): string;
}

/** How tightly code binds. */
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

const isPlain = ({ kind, name }: Term): boolean =>
  kind === 'literal' || kind === 'item' || (kind === 'input' && !name.includes('('));

interface Scope {
  readonly item?: Term;
  readonly lines: string[];
  readonly names: Map<Term, string>;
}

export class Body {
  readonly #around: Surroundings;
  readonly #labels: ReadonlyMap<Term, string>;
  readonly #uses = new Map<Term, number>();
  readonly #patterns = new Map<Term, string>();
  readonly #taken = new Set<string>();
  readonly #scopes: Scope[] = [{ lines: [], names: new Map() }];

  constructor(roots: readonly Term[], labels: ReadonlyMap<Term, string>, around: Surroundings) {
    this.#around = around;
    this.#labels = labels;
    const count = (term: Term): void => {
      this.#uses.set(term, (this.#uses.get(term) ?? 0) + 1);
      if (term.kind === 'input') this.#taken.add(term.name);
      if (this.#uses.get(term) === 1) term.parts.forEach(count);
    };
    roots.forEach(count);
  }

  get lines(): string[] {
    return (this.#scopes.at(-1) as Scope).lines;
  }

  /** Leaves the function where the condition is true. */
  guard(condition: Term, result: string): void {
    this.#leave(this.#truth(condition)[0], result);
  }

  /** Ends with the value inside some code of the caller's. */
  finishWith(term: Term, wrap: (code: string) => string): void {
    const [code] = this.#value(term);
    this.lines.push(`return ${wrap(code)};`);
  }

  /** Later branches, which few values take, are only worked out after the earlier ones have failed. */
  finish(term: Term, isTest = false): void {
    const { parts } = term;
    if (this.#isInline(term) && term.kind === 'case') {
      const { branches, otherwise } = branchesOf(parts);
      const last = isNull(otherwise) ? branches.pop() : undefined;
      for (const [condition, result] of branches) this.guard(condition, this.#value(result)[0]);
      if (last) this.#leave(this.#untruth(last[0])[0], 'null');
      this.finish(last?.[1] ?? otherwise, isTest);
    } else if (this.#isInline(term) && isCall(term, 'coalesce') && !parts.slice(1).every(isPlain)) {
      for (const part of parts.slice(0, -1)) {
        const [name] = this.#value(part, true);
        this.#leave(`${name} !== null`, name);
      }
      this.finish(parts.at(-1) as Term, isTest);
    } else {
      const [code] = isTest ? this.#truth(term) : this.#isInline(term) ? this.#spell(term) : this.#value(term);
      this.lines.push(`return ${code};`);
    }
  }

  #leave(condition: string, result: string): void {
    const flat = `if (${condition}) return ${result};`;
    this.lines.push(fits(flat) ? flat : `if (${condition}) ${block([`return ${result};`])}`);
  }

  #isInline(term: Term): boolean {
    return this.#uses.get(term) === 1 && !this.#labels.has(term) && term.kind !== 'item';
  }

  #freshName(noun: string): string {
    let name = noun;
    for (let count = 2; this.#taken.has(name) || this.#around.isTaken(name); count++) name = `${noun}${count}`;
    this.#taken.add(name);
    return name;
  }

  #value(term: Term, needsName = false): Code {
    const home = this.#scopes.findLast(({ item }) => !item || term.items.includes(item)) as Scope;
    const known = home.names.get(term);
    if (known) return [known, tight];
    const code = this.#spell(term);
    if (isPlain(term) || (this.#isInline(term) && !needsName && code[0].length < 80 && fits(code[0]))) return code;
    const source = term.kind === 'input' ? /\w+/.exec(term.name)?.[0] : term.name || term.kind;
    const name = this.#freshName(this.#labels.get(term) ?? nouns[source ?? ''] ?? nouns[term.type.name] ?? 'result');
    home.lines.push(`const ${name} = ${code[0]};`);
    home.names.set(term, name);
    return [name, tight];
  }

  /** Code that is truthy where the term is true. Null is falsy, so three-valued logic is not needed here. */
  #truth(term: Term): Code {
    const { parts } = term;
    if (!this.#isInline(term)) return this.#value(term);
    if (isCall(term, 'coalesce') && parts.length === 2 && parts[1]?.value === false)
      return this.#truth(parts[0] as Term);
    if (isCall(term, 'not') && parts[0]?.sure) return this.#untruth(parts[0]);
    if (!isCall(term, 'and') && !isCall(term, 'or')) return this.#spell(term);
    const operands = parts.map((part) => this.#truth(part));
    return infix(term.name === 'and' ? '&&' : '||', operands, loose);
  }

  /** True where the term is false or null. */
  #untruth(term: Term): Code {
    const [first] = term.parts;
    if (first && this.#isInline(term) && isCall(term, 'is_null'))
      return infix('!==', [this.#value(first), ['null', tight]], comparing);
    if (first?.sure && this.#isInline(term) && isCall(term, 'not')) return this.#value(first);
    return [`!${atLeast(tight, this.#truth(term))}`, tight];
  }

  #spell(term: Term): Code {
    const { kind, name, parts } = term;
    if (kind === 'literal') return [literalCode(term), tight];
    if (kind === 'input') return [name, tight];
    if (kind === 'call') return this.#call(term);
    if (kind === 'apply') return [invoke(use(name), ...this.#texts(parts)), tight];
    const [first, item, body] = parts as [Term, Term, Term];
    if (kind === 'cast') return this.#helper(castSpelling(first.type, term.type), [first]);
    if (kind !== 'case') return [invoke(use(`${kind}Items`), ...this.#texts([first]), this.#lambda(item, body)), tight];
    const { branches, otherwise } = branchesOf(parts);
    const pieces = branches.map(
      ([condition, result]) =>
        `${atLeast(comparing, this.#truth(condition))} ? ${atLeast(comparing, this.#value(result))} :`,
    );
    const all = [...pieces, atLeast(comparing, this.#value(otherwise))];
    return [fits(all.join(' ')) ? all.join(' ') : `(\n${indent(all.join('\n'))}\n)`, loose];
  }

  #texts(terms: readonly Term[]): string[] {
    return terms.map((term) => this.#value(term)[0]);
  }

  #lambda(item: Term, body: Term): string {
    const name = body.items.includes(item) ? this.#freshName('item') : '';
    this.#scopes.push({ item, lines: [], names: new Map([[item, name]]) });
    this.finish(body);
    return arrow(`(${name})`, this.#scopes.pop()?.lines ?? []);
  }

  #helper({ helper, extras, operator }: Spelling, parts: readonly Term[]): Code {
    const operands = parts.map((part) => this.#value(part));
    if (operator && parts.every(({ sure }) => sure)) return infix(operator, operands, comparing);
    if (helper === unchanged.helper) return operands[0] as Code;
    return [invoke(use(helper), ...operands.map(([text]) => text), ...extras.map(String)), tight];
  }

  #pattern(call: Term): string {
    const pattern = call.parts[1] as Term;
    const code = this.#around.regex(call, false);
    if (this.#uses.get(pattern) === 1 || code.length < 24) return code;
    if (!this.#patterns.has(pattern)) {
      this.#patterns.set(pattern, this.#freshName('pattern'));
      this.#scopes[0]?.lines.push(`const ${this.#patterns.get(pattern)} = ${this.#around.regex(call, true)};`);
    }
    return this.#patterns.get(pattern) as string;
  }

  #call(term: Term): Code {
    const { parts, sure } = term;
    const operation = term.name as Operation;
    const spelling = spellings[operation](term, parts);
    const values = (): Code[] => parts.map((part) => this.#value(part));
    if (operation === 'is_null') return infix('===', [...values(), ['null', tight]], comparing);
    if (operation === 'coalesce') return infix('??', values(), loose);
    if (operation === 'not' && sure) return this.#untruth(parts[0] as Term);
    if ((operation === 'and' || operation === 'or') && sure)
      return infix(operation === 'and' ? '&&' : '||', values(), loose);
    if (operation === 'list') {
      const list = enclose('[', this.#texts(parts), ']');
      return parts.some((part) => part.sure) ? [list, tight] : [`${list} as ${typeCode(term.type, true)}`, loose];
    }
    if (operation !== 'in' && !operation.startsWith('regex_')) return this.#helper(spelling, parts);
    const [subject = '', ...others] = this.#texts(parts);
    const rest = operation === 'in' ? [enclose('[', others, ']')] : [this.#pattern(term), ...others.slice(1)];
    return [invoke(use(spelling.helper), subject, ...rest), tight];
  }
}
