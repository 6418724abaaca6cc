import { type ColumnType, type Expression, type Parse, quoted, types } from '@schema-studio/schema';
import { Body, type Surroundings } from './body.ts';
import { fold } from './fold.ts';
import { Library } from './library.ts';
import { regexCode, typeCode } from './literals.ts';
import { runtime } from './runtime/index.ts';
import { conversionTo, match, memberTemplate, type Template, usualTemplates } from './templates.ts';
import { forEachOnce, type Term, Terms } from './term.ts';
import { arrow, block, docComment } from './text.ts';

/** Something has no spelling in TypeScript. The message follows "since". */
export class Unprintable extends Error {}

export interface Steps {
  /** In turn: where the condition, which is never null, is true, the function gives this code. */
  readonly guards: readonly (readonly [condition: Expression, result: string])[];
  readonly result: Expression;
  /** Makes the function's result from the code of `result`. */
  readonly wrap?: (code: string) => string;
  /** Conditions that the caller has ruled out. */
  readonly ruledOut?: readonly Expression[];
  /** Names for values on the way. */
  readonly labels?: readonly (readonly [value: Expression, name: string])[];
}

interface Pattern {
  readonly template: Template;
  readonly holes: readonly Term[];
  readonly body: Term;
  /** Set once its function is written. */
  call?: Pick<Term, 'name' | 'sure'>;
}

/** One generated file: prints expressions for it, and then adds the conversions and helpers that they use. */
export class Program {
  readonly #terms = new Terms();
  readonly #library: Library;
  readonly #patterns = new Map<Term, Pattern>();
  readonly #decimals = new Set<string>();
  readonly #around: Surroundings;

  /** `translate` gives an RE2 pattern for JavaScript's `u` flag, with the same groups. `helpers` are more sources. */
  constructor(translate: (pattern: string) => string | undefined, helpers: readonly string[] = []) {
    this.#library = new Library([...helpers, ...runtime]);
    const regex = ({ name, parts }: Term, isShared: boolean): string => {
      const pattern = String(parts[1]?.value);
      // The flag U changes what a pattern matches, though not whether it does.
      const isLazy = name !== 'regex_search' && /\(\?[a-z]*U/.test(pattern);
      const translated = isLazy ? undefined : translate(pattern);
      if (translated === undefined) throw new Unprintable(`JavaScript cannot say the pattern ${quoted(pattern)}`);
      return regexCode(translated, name === 'regex_replace' || isShared ? 'g' : '');
    };
    this.#around = { isTaken: (name) => this.has(name), regex };
    for (const template of usualTemplates()) this.#add(template);
  }

  has(name: string): boolean {
    return this.#library.has(name);
  }

  /** Gives the conversion from text in this spelling a function of its own, if it is used. */
  expect(column: ColumnType, parse: Parse): void {
    this.#add(conversionTo(column, parse));
  }

  /** An arrow function whose result is truthy where the condition is true. */
  test(parameters: string, condition: Expression): string {
    const term = this.#simplify(this.#terms.of(condition));
    const body = new Body([term], new Map(), this.#around);
    body.finish(term, true);
    return arrow(term.kind === 'literal' ? '()' : parameters, body.lines);
  }

  statements({ guards, result, wrap, ruledOut = [], labels = [] }: Steps): string[] {
    const simple = (value: Expression): Term => this.#simplify(this.#terms.of(value));
    const falsehoods = new Set(ruledOut.map(simple));
    const knowing = (value: Expression): Term =>
      forEachOnce((term, again) => {
        const folded = fold(this.#terms, term, term.parts.map(again));
        return falsehoods.has(folded) ? this.#terms.literal(types.boolean, false) : folded;
      })(simple(value));
    const exits = guards.flatMap(([given, code]) => {
      const condition = knowing(given);
      if (condition.kind !== 'literal') falsehoods.add(condition);
      return condition.kind === 'literal' && !condition.value ? [] : [[condition, code] as const];
    });
    const last = knowing(result);
    const names = new Map(labels.map(([value, name]) => [knowing(value), name] as const).reverse());
    const body = new Body([...exits.map(([condition]) => condition), last], names, this.#around);
    for (const [condition, code] of exits) body.guard(condition, code);
    if (wrap) body.finishWith(last, wrap);
    else body.finish(last);
    return body.lines;
  }

  /** The whole file, from the code that was printed for it. */
  link(code: string): string {
    return this.#library.link(code);
  }

  #add(template: Template): void {
    const body = this.#terms.of(template.body);
    const holes = Object.values(template.holes).map(this.#terms.of);
    if (!this.#patterns.has(body) && !holes.includes(body)) this.#patterns.set(body, { template, holes, body });
  }

  readonly #simplify = forEachOnce((term, again) => this.#outline(term, again));

  #outline(term: Term, again: (term: Term) => Term, except?: Pattern): Term {
    const { type, parts } = term;
    if (parts.length === 0) return fold(this.#terms, term, []);
    if (type.name === 'decimal' && !this.#decimals.has(`${type.precision} ${type.scale}`)) {
      this.#decimals.add(`${type.precision} ${type.scale}`);
      this.expect({ type: 'decimal', precision: type.precision, scale: type.scale }, {});
    }
    for (const pattern of this.#patterns.values()) {
      const isAlike = pattern !== except && pattern.body.kind === term.kind && pattern.body.name === term.name;
      const args = isAlike && match(pattern.body, pattern.holes, term);
      if (args) return this.#terms.make({ kind: 'apply', type, ...this.#write(pattern), parts: args.map(again) });
    }
    return this.#member(term, again) ?? fold(this.#terms, term, parts.map(again));
  }

  #member(term: Term, again: (term: Term) => Term): Term | undefined {
    const head = term.name === 'substring' && term.parts[0]?.parts[0]?.parts[2]?.parts[1]?.value;
    if (typeof head !== 'string') return undefined;
    const key = head.slice(1, -2);
    const { holes, body } = memberTemplate(key);
    const args = match(this.#terms.of(body), Object.values(holes).map(this.#terms.of), term)?.map(again);
    const name = this.#terms.literal(types.string, key);
    return args && this.#terms.make({ kind: 'apply', type: term.type, name: 'member', parts: [...args, name] });
  }

  #write(pattern: Pattern): Pick<Term, 'name' | 'sure'> {
    if (pattern.call) return pattern.call;
    const { template, holes } = pattern;
    const parameters = Object.keys(template.holes).map((name, index) =>
      this.#terms.make({ kind: 'input', name, type: name === 'value' ? types.null : (holes[index] as Term).type }),
    );
    const found = forEachOnce(
      (inner, again) => parameters[holes.indexOf(inner)] ?? this.#outline(inner, again, pattern),
    )(pattern.body);
    const orFalse = [found, this.#terms.literal(types.boolean, false)];
    const sure = this.#terms.make({ kind: 'call', name: 'coalesce', type: types.boolean });
    const term = template.isNeverNull ? fold(this.#terms, sure, orFalse) : found;
    const body = new Body([term], new Map(), this.#around);
    body.finish(term);
    let { name } = template;
    for (let count = 2; this.has(name); count++) name = `${template.name}${count}`;
    const signature = parameters.map((one) => `${one.name}: ${typeCode(one.type, false)}`).join(', ');
    const head = `${docComment([template.about])}function ${name}(${signature}): ${typeCode(term.type, term.sure)}`;
    this.#library.addConversion(name, `${head} ${block(body.lines)}`);
    pattern.call = { name, sure: term.sure };
    return pattern.call;
  }
}
