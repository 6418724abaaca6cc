import { type ColumnType, type Expression, type Parse, quoted, types } from '@schema-studio/schema';
import { type FileContext, FunctionBody } from './body.ts';
import { fold } from './fold.ts';
import { ExpressionGraph, type GraphNode, memoiseRecursive } from './graph.ts';
import { Library } from './library.ts';
import { regexCode, typeCode } from './literals.ts';
import { runtime } from './runtime/index.ts';
import { conversionTo, match, memberTemplate, standardTemplates, type Template } from './templates.ts';
import { arrow, block, docComment } from './text.ts';

/** Thrown for something that TypeScript cannot express. The message follows "since". */
export class Unprintable extends Error {}

export interface Steps {
  /** In turn: where the condition, which is never null, is true, the function gives this code. */
  readonly guards: readonly (readonly [condition: Expression, result: string])[];
  readonly result: Expression;
  /** Makes the function's result from the code of `result`. */
  readonly wrap?: (code: string) => string;
  /** Conditions that the caller has ruled out. */
  readonly ruledOut?: readonly Expression[];
  /** Variable names for intermediate values. */
  readonly labels?: readonly (readonly [value: Expression, name: string])[];
}

interface RegisteredTemplate {
  readonly template: Template;
  readonly holes: readonly GraphNode[];
  readonly body: GraphNode;
  /** Set once its function is written. */
  call?: Pick<GraphNode, 'name' | 'nonNull'>;
}

/** One generated file: prints expressions for it, and then adds the conversions and helpers that they use. */
export class Program {
  readonly #graph = new ExpressionGraph();
  readonly #library: Library;
  readonly #patterns = new Map<GraphNode, RegisteredTemplate>();
  readonly #decimals = new Set<string>();
  readonly #context: FileContext;

  /** `translate` gives an RE2 pattern for JavaScript's `u` flag, with the same groups. `helpers` are more sources. */
  constructor(translate: (pattern: string) => string | undefined, helpers: readonly string[] = []) {
    this.#library = new Library([...helpers, ...runtime]);
    const regex = ({ name, parts }: GraphNode, isShared: boolean): string => {
      const pattern = String(parts[1]?.value);
      // The flag U changes what a pattern matches, though not whether it does.
      const isLazy = name !== 'regex_search' && /\(\?[a-z]*U/.test(pattern);
      const translated = isLazy ? undefined : translate(pattern);
      if (translated === undefined) throw new Unprintable(`JavaScript cannot express the pattern ${quoted(pattern)}`);
      return regexCode(translated, name === 'regex_replace' || isShared ? 'g' : '');
    };
    this.#context = { isTaken: (name) => this.has(name), regex };
    for (const template of standardTemplates()) this.#add(template);
  }

  has(name: string): boolean {
    return this.#library.has(name);
  }

  /** Registers the conversion with these `parse` options, so that it is printed as a named function if it is used. */
  expect(column: ColumnType, parse: Parse): void {
    this.#add(conversionTo(column, parse));
  }

  /** An arrow function whose result is truthy where the condition is true. */
  test(parameters: string, condition: Expression): string {
    const node = this.#simplify(this.#graph.of(condition));
    const body = new FunctionBody([node], new Map(), this.#context);
    body.finish(node, true);
    return arrow(node.kind === 'literal' ? '()' : parameters, body.lines);
  }

  statements({ guards, result, wrap, ruledOut = [], labels = [] }: Steps): string[] {
    const simple = (value: Expression): GraphNode => this.#simplify(this.#graph.of(value));
    const knownFalse = new Set(ruledOut.map(simple));
    const withKnownConditions = (value: Expression): GraphNode =>
      memoiseRecursive((node, recurse) => {
        const folded = fold(this.#graph, node, node.parts.map(recurse));
        return knownFalse.has(folded) ? this.#graph.literal(types.boolean, false) : folded;
      })(simple(value));
    const exits = guards.flatMap(([given, code]) => {
      const condition = withKnownConditions(given);
      if (condition.kind !== 'literal') knownFalse.add(condition);
      return condition.kind === 'literal' && !condition.value ? [] : [[condition, code] as const];
    });
    const last = withKnownConditions(result);
    const names = new Map(labels.map(([value, name]) => [withKnownConditions(value), name] as const).reverse());
    const body = new FunctionBody([...exits.map(([condition]) => condition), last], names, this.#context);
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
    const body = this.#graph.of(template.body);
    const holes = Object.values(template.holes).map(this.#graph.of);
    if (!this.#patterns.has(body) && !holes.includes(body)) this.#patterns.set(body, { template, holes, body });
  }

  readonly #simplify = memoiseRecursive((node, recurse) => this.#outline(node, recurse));

  #outline(node: GraphNode, recurse: (node: GraphNode) => GraphNode, except?: RegisteredTemplate): GraphNode {
    const { type, parts } = node;
    if (parts.length === 0) return fold(this.#graph, node, []);
    if (type.name === 'decimal' && !this.#decimals.has(`${type.precision} ${type.scale}`)) {
      this.#decimals.add(`${type.precision} ${type.scale}`);
      this.expect({ type: 'decimal', precision: type.precision, scale: type.scale }, {});
    }
    for (const pattern of this.#patterns.values()) {
      const isAlike = pattern !== except && pattern.body.kind === node.kind && pattern.body.name === node.name;
      const args = isAlike && match(pattern.body, pattern.holes, node);
      if (args) return this.#graph.make({ kind: 'apply', type, ...this.#write(pattern), parts: args.map(recurse) });
    }
    return this.#member(node, recurse) ?? fold(this.#graph, node, parts.map(recurse));
  }

  #member(node: GraphNode, recurse: (node: GraphNode) => GraphNode): GraphNode | undefined {
    const head = node.name === 'substring' && node.parts[0]?.parts[0]?.parts[2]?.parts[1]?.value;
    if (typeof head !== 'string') return undefined;
    const key = head.slice(1, -2);
    const { holes, body } = memberTemplate(key);
    const args = match(this.#graph.of(body), Object.values(holes).map(this.#graph.of), node)?.map(recurse);
    const name = this.#graph.literal(types.string, key);
    return args && this.#graph.make({ kind: 'apply', type: node.type, name: 'member', parts: [...args, name] });
  }

  #write(pattern: RegisteredTemplate): Pick<GraphNode, 'name' | 'nonNull'> {
    if (pattern.call) return pattern.call;
    const { template, holes } = pattern;
    const parameters = Object.keys(template.holes).map((name, index) =>
      this.#graph.make({ kind: 'input', name, type: name === 'value' ? types.null : (holes[index] as GraphNode).type }),
    );
    const found = memoiseRecursive(
      (inner, recurse) => parameters[holes.indexOf(inner)] ?? this.#outline(inner, recurse, pattern),
    )(pattern.body);
    const orFalse = [found, this.#graph.literal(types.boolean, false)];
    const coalesce = this.#graph.make({ kind: 'call', name: 'coalesce', type: types.boolean });
    const node = template.isNeverNull ? fold(this.#graph, coalesce, orFalse) : found;
    const body = new FunctionBody([node], new Map(), this.#context);
    body.finish(node);
    let { name } = template;
    for (let count = 2; this.has(name); count++) name = `${template.name}${count}`;
    const signature = parameters.map((one) => `${one.name}: ${typeCode(one.type, false)}`).join(', ');
    const head = `${docComment([template.description])}function ${name}(${signature}): ${typeCode(node.type, node.nonNull)}`;
    this.#library.addConversion(name, `${head} ${block(body.lines)}`);
    pattern.call = { name, nonNull: node.nonNull };
    return pattern.call;
  }
}
