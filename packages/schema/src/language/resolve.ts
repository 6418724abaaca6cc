// From an expression's syntax to the typed tree: resolves names, expands the document's functions, and checks types.
import { callAggregate, findAggregate } from '../catalogue/aggregates.ts';
import { builtInFunctions, callFunction, findFunction } from '../catalogue/functions/index.ts';
import type { UserFunction } from '../document/model.ts';
import { isNumber, literal } from '../expression/build.ts';
import { literalFor, ownLiteral } from '../expression/literals.ts';
import { types } from '../expression/tree.ts';
import { schemaLimits } from '../limits.ts';
import { didYouMean } from '../names.ts';
import { isScalar, type Scalar } from '../scalar.ts';
import { SchemaError, type SchemaErrorCode, type Span, within } from '../schema-error.ts';
import * as typed from '../typed/build.ts';
import type { TypeCategory } from '../typed/categories.ts';
import { coerce, operator, textOfLiteral } from '../typed/coerce.ts';
import { isCall, isUntyped, type TypedExpression } from '../typed/tree.ts';
import { counted, formatCount, quoted } from '../wording.ts';
import { parseExpression } from './parse.ts';
import type { PathStep, Syntax, SyntaxOf } from './syntax.ts';
import { quoteName } from './tokens.ts';
import { typedLiteral, typeNamed } from './type-names.ts';

/** What the names in an expression refer to. */
export interface SymbolTable {
  readonly params: Readonly<Record<string, Scalar | readonly Scalar[]>>;
  readonly functions: readonly UserFunction[];
  /** Whether a column has exactly this name. */
  has(name: string): boolean;
  /** Throws where there is none. */
  column(name: string): TypedExpression;
  /** `$value`, and the parameters whose values are not those of `params`. */
  variable(name: string): TypedExpression | undefined;
  /** Set where the expression is about groups of rows: the columns that are the same within a group. */
  readonly groupedBy?: readonly string[];
}

interface CallFrame {
  /** The arguments of the document's function that is being expanded, and the calls that led to it. */
  readonly locals?: ReadonlyMap<string, TypedExpression>;
  readonly calling: readonly string[];
  readonly inAggregate: boolean;
  readonly depth: number;
}

const errorWithCode = (code: SchemaErrorCode, message: string, span?: Span): SchemaError =>
  new SchemaError(message, span, [], { code });

class Resolver {
  readonly #symbols: SymbolTable;
  #nodeCount = 0;

  constructor(symbols: SymbolTable) {
    this.#symbols = symbols;
  }

  resolve(node: Syntax, outer: CallFrame = { calling: [], inAggregate: false, depth: 0 }): TypedExpression {
    const { expressionTerms, expressionDepth } = schemaLimits;
    if (++this.#nodeCount > expressionTerms)
      throw errorWithCode(
        'over_limit',
        `With its functions expanded, this expression is over the limit of ${formatCount(expressionTerms)} terms.`,
      );
    if (outer.depth > expressionDepth)
      throw errorWithCode('over_limit', `This expression is nested deeper than the limit of ${expressionDepth}.`);
    return within(node, () => this.#node(node, { ...outer, depth: outer.depth + 1 }));
  }

  #node(node: Syntax, frame: CallFrame): TypedExpression {
    const resolve = (inner: Syntax): TypedExpression => this.resolve(inner, frame);
    const resolveAs = (inner: Syntax, expected: TypeCategory, use: string): TypedExpression =>
      coerce(resolve(inner), expected, use, inner);
    switch (node.kind) {
      case 'number':
        return literalFor(node.text, types.float);
      case 'text':
        return typed.text(node.text);
      case 'constant':
        return node.value === null ? typed.NULL : literal(types.boolean, node.value);
      case 'typed':
        return typedLiteral(node);
      case 'name':
      case 'parameter':
        return this.#reference(node, [], frame);
      case 'path':
        return this.#reference(node.root, node.steps, frame);
      case 'not':
        return operator('not', resolveAs(node.operand, 'boolean', 'NOT'));
      case 'negate':
        return typed.negate(resolve(node.operand));
      case 'is_null':
        return operator('is_null', resolve(node.operand));
      case 'and':
      case 'or':
        return operator(node.kind, ...node.operands.map((side) => resolveAs(side, 'boolean', node.kind.toUpperCase())));
      case 'concat':
        return operator('concatenate', ...node.operands.map(resolve));
      case 'list':
        return typed.listOf(node.operands.map(resolve));
      case 'arithmetic':
        return typed.arithmetic(node.operator, resolve(node.left), resolve(node.right));
      case 'compare':
        return typed.compare(
          node.operator === 'same' ? 'not_distinct' : node.operator,
          resolve(node.left),
          resolve(node.right),
        );
      case 'in': {
        const value = resolve(node.operand);
        if (node.options.kind === 'list') return typed.isIn(value, node.options.operands.map(resolve));
        const options = resolve(node.options);
        const list = coerce(
          options,
          isUntyped(options) && isNumber(value.type) ? 'numbers' : 'list',
          'IN',
          node.options,
        );
        return isCall(list, 'list') ? typed.isIn(value, list.args) : typed.listContains(list, value);
      }
      case 'like': {
        const [text, pattern] = [resolveAs(node.operand, 'text', 'LIKE'), resolveAs(node.pattern, 'text', 'LIKE')];
        if (textOfLiteral(pattern) === undefined)
          throw new SchemaError("LIKE needs a constant pattern, as in 'abc%'.", node.pattern);
        return operator(node.ignoreCase ? 'ilike' : 'like', text, pattern);
      }
      case 'case': {
        const conditions = node.branches.map(([condition]) => resolveAs(condition, 'boolean', 'WHEN'));
        const otherwise = node.otherwise ? resolve(node.otherwise) : typed.NULL;
        return typed.caseOf(conditions, [...node.branches.map(([, result]) => resolve(result)), otherwise]);
      }
      case 'cast':
        return typed.cast(resolve(node.operand), typeNamed(node.type, node.sizes), node.lenient);
      case 'call':
        return this.#call(node, frame);
    }
  }

  #reference(root: Syntax, steps: readonly PathStep[], frame: CallFrame): TypedExpression {
    if (root.kind !== 'name' && root.kind !== 'parameter') return typed.path(this.resolve(root, frame), steps);
    const local = frame.locals?.get(root.name);
    if (local || root.kind === 'parameter') return typed.path(local ?? this.#parameter(root.name), steps);
    const reference = typed.path(this.#symbols.column(root.name), steps);
    const { groupedBy } = this.#symbols;
    if (!groupedBy || frame.inAggregate) return reference;
    const path = [root.name, ...steps.map((step) => ('key' in step ? step.key : ''))].join('.');
    if (groupedBy.includes(path)) return callAggregate('min', [reference]);
    throw new SchemaError(
      `${quoted(path)} differs from row to row. Put it inside an aggregate such as sum or max, or list it under "by".`,
    );
  }

  #parameter(name: string): TypedExpression {
    const { params, variable } = this.#symbols;
    const found = variable(name);
    if (found) return found;
    const given = Object.hasOwn(params, name) ? params[name] : undefined;
    if (isScalar(given)) return ownLiteral(given);
    if (given) return typed.listOf(given.map(ownLiteral));
    if (name === 'value')
      throw new SchemaError("$value can be used only in a column's checks and in transforms. Name a column instead.");
    throw errorWithCode(
      'unknown_parameter',
      `There is no parameter $${name}: declare it under "params".${didYouMean(name, Object.keys(params))}`,
    );
  }

  #call(node: SyntaxOf<'call'>, frame: CallFrame): TypedExpression {
    const { name, args } = node;
    const { functions, groupedBy } = this.#symbols;
    const userFunction = functions.find((candidate) => candidate.name === name);
    const aggregate = userFunction ? undefined : findAggregate(name);
    const resolved = (inner = frame): TypedExpression[] => args.map((arg) => this.resolve(arg, inner));
    if (aggregate && !groupedBy) {
      throw new SchemaError(
        `${name} combines many rows, so it can be used only in an aggregate check. Within a row, use least, greatest or the list functions.`,
      );
    }
    if (aggregate && frame.inAggregate) throw new SchemaError('One aggregate cannot be used inside another.');
    if (aggregate && (args.length > 1 || (args.length === 0 && aggregate.name !== 'count')))
      throw new SchemaError(`${name} takes one argument.`);
    if (node.distinct && aggregate?.name !== 'count') throw new SchemaError('DISTINCT can be used only in count.');
    if (aggregate) {
      const given = resolved({ ...frame, inAggregate: true });
      const checked = given.map((value) => (aggregate.takesNumbers ? coerce(value, 'number', name, args[0]) : value));
      return callAggregate(node.distinct ? 'count_distinct' : aggregate.name, checked);
    }
    if (userFunction) return this.#expand(userFunction, resolved(), frame);
    if (findFunction(name)) return callFunction(name, resolved(), args);
    const names = [...builtInFunctions, ...functions].map((candidate) => candidate.name);
    const span = { from: node.from, to: node.from + name.length };
    throw errorWithCode('unknown_function', `There is no function ${quoted(name)}.${didYouMean(name, names)}`, span);
  }

  #expand(
    { name, args = [], expr }: UserFunction,
    given: readonly TypedExpression[],
    frame: CallFrame,
  ): TypedExpression {
    const calling = [...frame.calling, name];
    if (frame.calling.includes(name))
      throw errorWithCode('recursion', `${name} calls itself (${calling.join(' → ')}), and recursion is not allowed.`);
    if (given.length !== args.length)
      throw new SchemaError(`${name} takes ${counted(args.length, 'argument')}, not ${given.length}.`);
    const locals = new Map(given.map((value, index) => [args[index] ?? '', typed.shared(value)]));
    try {
      return this.resolve(parseExpression(expr), { ...frame, locals, calling });
    } catch (error) {
      // The error's span is in the function's text, so it is shown at the call instead.
      if (!(error instanceof SchemaError)) throw error;
      const inFunction = error.details.inFunction ?? { name, message: error.message };
      throw new SchemaError(`In ${inFunction.name}: ${inFunction.message}`, undefined, [], {
        ...error.details,
        inFunction,
      });
    }
  }
}

export const resolveExpression = (text: string, symbols: SymbolTable): TypedExpression =>
  new Resolver(symbols).resolve(parseExpression(text));

export const resolveCondition = (text: string, symbols: SymbolTable): TypedExpression =>
  coerce(resolveExpression(text, symbols), 'boolean', 'A condition', { from: 0, to: text.length });

/** For keys such as `by`, where a column's name needs no quotes whatever characters it has. */
export function resolveKey(text: string, symbols: SymbolTable): TypedExpression {
  if (symbols.has(text)) return resolveExpression(quoteName(text), symbols);
  try {
    parseExpression(text);
  } catch (error) {
    if (error instanceof SchemaError && text.trim() !== '') return symbols.column(text);
    throw error;
  }
  return resolveExpression(text, symbols);
}
