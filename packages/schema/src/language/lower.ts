// Checks the types of a parsed expression, and lowers it to the expression tree.
import { findAggregate } from '../catalogue/aggregates.ts';
import { builtInFunctions, callFunction, findFunction } from '../catalogue/functions/index.ts';
import type { ColumnType } from '../column-type.ts';
import { chooseCell, nullCell } from '../conversion/cell.ts';
import { textOf, withoutEndZeros } from '../conversion/text.ts';
import type { UserFunction } from '../document/model.ts';
import {
  aggregate,
  and,
  call,
  choose,
  coalesce,
  concat,
  constantOf,
  FALSE,
  holds,
  isNull,
  isNumber,
  listOf,
  literal,
  not,
  nullOf,
  or,
  search,
  share,
  someItem,
  term,
  when,
} from '../expression/build.ts';
import { among, type Comparison, compare } from '../expression/compare.ts';
import { literalFor, ownLiteral } from '../expression/literals.ts';
import { type Expression, types } from '../expression/tree.ts';
import { schemaLimits } from '../limits.ts';
import { Mistake, type Span } from '../mistake.ts';
import { didYouMean } from '../names.ts';
import { likePattern } from '../pattern.ts';
import { isScalar, type Scalar } from '../scalar.ts';
import { counted, formatCount, quoted } from '../wording.ts';
import { arithmetic } from './arithmetic.ts';
import { castOperand, typedLiteral } from './cast.ts';
import { follow } from './navigate.ts';
import { coerce, describe, faultOf, known, type Need, needFor, type Operand, ofCell, within } from './operand.ts';
import { parseExpression } from './parse.ts';
import type { PathStep, Syntax, SyntaxOf } from './syntax.ts';
import { agree, asMomentIfSpelt, compareNaturally, isNullLiteral, unify } from './unify.ts';

/** What the names in an expression stand for. */
export interface Scope {
  readonly params: Readonly<Record<string, Scalar | readonly Scalar[]>>;
  /** Stand in for those `params` whose values are known only when an exported job runs. */
  readonly lateParams?: ReadonlyMap<string, Expression>;
  readonly functions: readonly UserFunction[];
  /** Whether a column has exactly this name. */
  has(name: string): boolean;
  /** Throws where there is none. */
  column(name: string): Operand;
  /** `$value`. */
  readonly value?: Operand;
  /** Set where the expression is about groups of rows: the columns that are the same within a group. */
  readonly groupedBy?: readonly string[];
}

interface Frame {
  /** The arguments of the document's function that is being written out, and the calls that led to it. */
  readonly locals?: ReadonlyMap<string, Operand>;
  readonly calling: readonly string[];
  readonly inAggregate: boolean;
  readonly depth: number;
}

export class Lowering {
  /** For each declared part that was used, whether it failed its conversion. */
  readonly unusable: Expression[] = [];
  usedUntypedNumbers = false;
  readonly #scope: Scope;
  readonly #numbers: ColumnType;
  #terms = 0;

  constructor(scope: Scope, numbers: ColumnType) {
    this.#scope = scope;
    this.#numbers = numbers;
  }

  readonly numberType = (): ColumnType => {
    this.usedUntypedNumbers = true;
    return this.#numbers;
  };

  /** The scale of a number that was worked out from untyped text is an accident, and does not show. */
  text(value: Expression): Expression {
    return this.usedUntypedNumbers && isNumber(value.type) ? withoutEndZeros(textOf(value)) : textOf(value);
  }

  need(operand: Operand, need: Need, use: string, span?: Span): Operand {
    return coerce(operand, need, this.numberType, use, span && { from: span.from, to: span.to });
  }

  lower(node: Syntax, outer: Frame = { calling: [], inAggregate: false, depth: 0 }): Operand {
    const { expressionTerms, expressionDepth } = schemaLimits;
    if (++this.#terms > expressionTerms) {
      throw new Mistake(
        `With its functions written out, this expression is over the limit of ${formatCount(expressionTerms)} terms.`,
      );
    }
    if (outer.depth > expressionDepth)
      throw new Mistake(`This expression is nested deeper than the limit of ${expressionDepth}.`);
    return within(node, () => this.#node(node, { ...outer, depth: outer.depth + 1 }));
  }

  #node(node: Syntax, frame: Frame): Operand {
    const lower = (inner: Syntax): Operand => this.lower(inner, frame);
    const need = (inner: Syntax, what: Need, use: string): Operand => this.need(lower(inner), what, use, inner);
    switch (node.kind) {
      case 'number':
        return known(literalFor(node.text, types.float));
      case 'text':
        return known(term(node.text));
      case 'constant':
        return known(node.value === null ? nullOf(types.null) : literal(types.boolean, node.value));
      case 'typed':
        return known(typedLiteral(node));
      case 'name':
      case 'parameter':
        return this.#reference(node, [], frame);
      case 'path':
        return this.#reference(node.root, node.steps, frame);
      case 'not': {
        const { value, fault } = need(node.operand, 'boolean', 'NOT');
        return known(not(value), fault);
      }
      case 'negate':
        return this.#arithmetic('*', known(term(-1)), lower(node.operand));
      case 'is_null': {
        const { value, fault } = lower(node.operand);
        return known(isNull(value), fault);
      }
      case 'and':
      case 'or': {
        // A side that decides the answer makes a fault on the other side of no account.
        const sides = node.operands.map((side) => need(side, 'boolean', node.kind.toUpperCase()));
        const fault = faultOf(sides);
        const values = sides.map((side) => when(side.fault, nullOf(types.boolean), side.value));
        const value = (node.kind === 'and' ? and : or)(...values);
        return constantOf(fault) === false
          ? known(value)
          : known(share(value), share(and(isNull(share(value)), fault)));
      }
      case 'concat': {
        const parts = node.operands.map(lower);
        return known(concat(...parts.map(({ value }) => this.text(value))), faultOf(parts));
      }
      case 'list':
        return this.#list(node.operands.map(lower));
      case 'arithmetic':
        return this.#arithmetic(node.operator, lower(node.left), lower(node.right));
      case 'compare':
        return this.#compare(node.operator, lower(node.left), lower(node.right));
      case 'in':
        return this.#in(lower(node.operand), node.options, frame);
      case 'like': {
        const { value, fault } = need(node.operand, 'text', 'LIKE');
        const pattern = constantOf(need(node.pattern, 'text', 'LIKE').value);
        if (typeof pattern !== 'string')
          throw new Mistake("LIKE needs its pattern written out, as in 'abc%'.", node.pattern);
        return known(search(value, likePattern(pattern, node.ignoreCase)), fault);
      }
      case 'case': {
        const conditions = node.branches.map(([condition]) => need(condition, 'boolean', 'WHEN'));
        const otherwise = node.otherwise ? lower(node.otherwise) : known(nullOf(types.null));
        return this.select(conditions, [...node.branches.map(([, result]) => lower(result)), otherwise]);
      }
      case 'cast':
        return castOperand(lower(node.operand), node, (value) => this.text(value));
      case 'call':
        return this.#call(node, frame);
    }
  }

  #reference(root: Syntax, steps: readonly PathStep[], frame: Frame): Operand {
    const isColumn = root.kind === 'name' && !frame.locals?.has(root.name);
    const start =
      root.kind === 'name'
        ? (frame.locals?.get(root.name) ?? this.#scope.column(root.name))
        : root.kind === 'parameter'
          ? (frame.locals?.get(root.name) ?? this.#parameter(root.name))
          : this.lower(root, frame);
    const { operand, unusable } = follow(start, steps);
    this.unusable.push(unusable);
    const { groupedBy } = this.#scope;
    if (!isColumn || !groupedBy || frame.inAggregate) return operand;
    const path = [root.name, ...steps.map((step) => ('key' in step ? step.key : ''))].join('.');
    if (groupedBy.includes(path)) return known(aggregate('min', operand.value));
    throw new Mistake(
      `${quoted(path)} differs from row to row. Put it inside an aggregate such as sum or max, or list it under "by".`,
    );
  }

  #parameter(name: string): Operand {
    const { params, lateParams, value } = this.#scope;
    if (name === 'value' && value) return value;
    const late = lateParams?.get(name);
    if (late) return known(late);
    const given = Object.hasOwn(params, name) ? params[name] : undefined;
    if (isScalar(given)) return known(ownLiteral(given));
    if (given) return this.#list(given.map((item) => known(ownLiteral(item))));
    if (name === 'value')
      throw new Mistake("$value stands only in a column's checks and in transforms. Name a column instead.");
    throw new Mistake(
      `There is no parameter $${name}: declare it under "params".${didYouMean(name, Object.keys(params))}`,
    );
  }

  #list(items: readonly Operand[]): Operand {
    const values = unify(items, this.numberType);
    return known(
      listOf(
        values[0]?.value.type ?? types.string,
        values.map(({ value }) => value),
      ),
      faultOf(values),
    );
  }

  #arithmetic(operator: SyntaxOf<'arithmetic'>['operator'], left: Operand, right: Operand): Operand {
    const typed = (operand: Operand, other: Operand, isFirst: boolean): Operand => {
      const beside = other.cell ? undefined : needFor(other.value.type);
      const isSpelt =
        constantOf(operand.value) !== undefined && operand.value.type.name === 'string' && beside === 'moment';
      if (isSpelt) return agree([operand, other], this.numberType)[0] ?? operand;
      if (!operand.cell && !isNullLiteral(operand)) return operand;
      if (beside === 'duration' && isFirst && operator !== '*') return this.need(operand, 'moment', operator);
      if (beside === 'moment') return this.need(operand, operator === '-' ? 'moment' : 'integer', operator);
      return this.need(operand, 'number', operator);
    };
    return arithmetic(operator, typed(left, right, true), typed(right, left, false));
  }

  #compare(operator: Comparison | 'same', left: Operand, right: Operand): Operand {
    if (operator === 'same') {
      const equal = this.#compare('equal', left, right);
      return known(coalesce(equal.value, and(isNull(left.value), isNull(right.value))), equal.fault);
    }
    if (left.cell && right.cell)
      return known(compareNaturally(operator, left.cell, right.cell), faultOf([left, right]));
    const isOrder = operator !== 'equal' && operator !== 'not_equal' && (left.cell ?? right.cell);
    const sides = agree(isOrder ? [left, right].map(asMomentIfSpelt) : [left, right], this.numberType);
    const [one = left, other = right] = sides;
    if (one.value.type.name === 'json')
      throw new Mistake(`Compare the fields of ${describe(types.json)}, not the whole.`);
    return known(compare(operator, one.value, other.value), faultOf(sides));
  }

  #in(subject: Operand, options: Syntax, frame: Frame): Operand {
    const list = options.kind === 'list' ? undefined : this.need(this.lower(options, frame), 'list', 'IN', options);
    if (list && !(list.value.kind === 'call' && list.value.operation === 'list')) return this.contains(list, subject);
    const items =
      options.kind === 'list'
        ? options.operands.map((option) => this.lower(option, frame))
        : (list?.value.kind === 'call' ? list.value.args : []).map((item) => known(item));
    const [first = subject, ...rest] = agree([subject, ...items], this.numberType);
    const values = rest.map(({ value }) => value);
    const wanted = share(first.value);
    const found = values.every((value) => value.kind === 'literal')
      ? among(wanted, values)
      : or(...values.map((value) => compare('equal', wanted, value)));
    return known(found, faultOf([first, ...rest]));
  }

  contains(list: Operand, wanted: Operand): Operand {
    const items = share(list.value);
    const [subject = wanted] = agree([wanted, known(call('list_get', items, 0))], this.numberType);
    const value = share(subject.value);
    const found = someItem(items, (item) => compare('equal', item, value));
    return known(when(or(isNull(items), isNull(value)), nullOf(types.boolean), found), faultOf([list, subject]));
  }

  /** The result beside the first true condition, or the last result. Only the path that a row takes can fault. */
  select(conditions: readonly Operand[], results: readonly Operand[]): Operand {
    const tests = conditions.map(({ value }) => share(value));
    const isUntyped =
      results.some(({ cell }) => cell) && results.every((result) => result.cell || isNullLiteral(result));
    const chosen = isUntyped ? results : unify(results, this.numberType);
    const pick = <Picked>(of: (result: Operand) => Picked): [[Expression, Picked][], Picked] => [
      tests.map((test, index) => [test, of(chosen[index] as Operand)]),
      of(chosen.at(-1) as Operand),
    ];
    const [faults, lastFault] = pick(({ fault }) => fault);
    const withTests = faults.flatMap((branch, index) => [
      [conditions[index]?.fault ?? FALSE, not(FALSE)] as const,
      branch,
    ]);
    const fault = share(choose(withTests, lastFault));
    if (isUntyped) return ofCell(chooseCell(...pick(({ cell }) => cell ?? nullCell)), fault);
    return known(choose(...pick(({ value }) => value)), fault);
  }

  #call(node: SyntaxOf<'call'>, frame: Frame): Operand {
    const { name, args } = node;
    const own = this.#scope.functions.find((candidate) => candidate.name === name);
    const summary = own ? undefined : findAggregate(name);
    if (summary) {
      if (!this.#scope.groupedBy) {
        throw new Mistake(
          `${name} sums up many rows, so it stands only in an aggregate check. Within a row, there are least, greatest and the list functions.`,
        );
      }
      if (frame.inAggregate) throw new Mistake('One aggregate cannot stand inside another.');
      if (args.length > 1 || (args.length === 0 && summary.name !== 'count'))
        throw new Mistake(`${name} takes one argument.`);
      if (node.distinct && summary.name !== 'count') throw new Mistake('DISTINCT stands only in count.');
      const given = args[0] ? this.lower(args[0], { ...frame, inAggregate: true }) : known(term(1));
      const { value, fault } = summary.takesNumbers ? this.need(given, 'number', name, args[0]) : given;
      const faulted =
        constantOf(fault) === false ? FALSE : holds(call('greater', aggregate('count', when(fault, 1)), 0));
      return known(node.distinct ? aggregate('count_distinct', value) : summary.build(value), faulted);
    }
    if (node.distinct) throw new Mistake('DISTINCT stands only in count.');
    const builtIn = findFunction(name);
    const lowered = (): Operand[] => args.map((arg) => this.lower(arg, frame));
    if (own) return this.#expand(own, lowered(), frame);
    if (builtIn) return callFunction(builtIn, lowered(), args, this);
    const names = [...builtInFunctions, ...this.#scope.functions].map((candidate) => candidate.name);
    throw new Mistake(`There is no function ${quoted(name)}.${didYouMean(name, names)}`, {
      from: node.from,
      to: node.from + name.length,
    });
  }

  #expand({ name, args = [], expr }: UserFunction, given: readonly Operand[], frame: Frame): Operand {
    if (frame.calling.includes(name)) {
      throw new Mistake(
        `${name} calls itself (${[...frame.calling, name].join(' → ')}), and recursion is not allowed.`,
      );
    }
    if (given.length !== args.length)
      throw new Mistake(`${name} takes ${counted(args.length, 'argument')}, not ${given.length}.`);
    const locals = new Map(
      given.map((operand, index) => [
        args[index] ?? '',
        { ...operand, value: share(operand.value), fault: share(operand.fault) },
      ]),
    );
    try {
      return this.lower(parseExpression(expr), { ...frame, locals, calling: [...frame.calling, name] });
    } catch (error) {
      // The mistake's place is in the function's text, so it is shown at the call instead.
      if (!(error instanceof Mistake)) throw error;
      throw new Mistake(error.message.startsWith('In ') ? error.message : `In ${name}: ${error.message}`);
    }
  }
}
