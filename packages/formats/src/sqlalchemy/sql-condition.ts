// Conditions in the SQL that SQLite and PostgreSQL read alike.

import { build, type Expression, type Operation, spellText } from '@schema-studio/schema';
import { unprintable } from '../shared/unprintable.ts';

/** SQL, and how tightly it binds: from 1 for OR to `atom`. */
type Printed = readonly [sql: string, tightness: number];
const [comparing, atom] = [4, 7];

const infix: Partial<Record<Operation, Printed>> = {
  or: ['OR', 1],
  and: ['AND', 2],
  equal: ['=', comparing],
  not_equal: ['<>', comparing],
  less: ['<', comparing],
  less_or_equal: ['<=', comparing],
  greater: ['>', comparing],
  greater_or_equal: ['>=', comparing],
  add: ['+', 5],
  subtract: ['-', 5],
  multiply: ['*', 6],
  remainder: ['%', 6],
};

/** Moments are spelt as SQLAlchemy stores them in SQLite, which compares them as text. */
function literal({ type, value }: Expression & { kind: 'literal' }): string {
  if (typeof value !== 'string') return String(value).toUpperCase();
  if (build.isNumber(type)) return /^-?\d/.test(value) ? value : unprintable();
  if (type.name === 'string' || type.name === 'date') return value.includes('\0') ? unprintable() : spellText(value);
  if (type.name === 'time') {
    const clock = new Date(Number(value) / 1000).toISOString().slice(11, 19);
    return `'${clock}.${value.padStart(6, '0').slice(-6)}'`;
  }
  if (type.name !== 'timestamp' || type.zoned) return unprintable();
  const [moment = '', fraction = ''] = value.split('.');
  return `'${moment.replace('T', ' ')}.${fraction.padEnd(6, '0')}'`;
}

const isCall = (node: Expression | undefined, operation: Operation): node is Expression & { kind: 'call' } =>
  node?.kind === 'call' && node.operation === operation;

export class ConditionPrinter {
  /** Where the printed condition says less than the check. */
  readonly caveats = new Set<string>();

  print(node: Expression): string {
    return this.#print(this.#withoutGuards(node))[0];
  }

  /** Databases have no test for NaN in common. */
  #withoutGuards(node: Expression): Expression {
    const inner = (one: Expression): Expression => this.#withoutGuards(one);
    if (node.kind === 'shared') return inner(node.value);
    if (node.kind === 'cast') return { ...node, value: inner(node.value) };
    if (node.kind === 'case')
      return build.choose(
        node.branches.map(([when, result]) => [inner(when), inner(result)]),
        inner(node.otherwise),
      );
    if (node.kind !== 'call') return node;
    if (node.operation === 'is_nan') {
      this.caveats.add('a database does not tell NaN apart');
      return build.FALSE;
    }
    const args = node.args.map(inner);
    if (node.operation === 'and' || node.operation === 'or') return build[node.operation](...args);
    return node.operation === 'not' && args[0] ? build.not(args[0]) : { ...node, args };
  }

  #operand(node: Expression | undefined, least: number): string {
    const [sql, tightness] = this.#print(node ?? unprintable());
    return tightness < least ? `(${sql})` : sql;
  }

  #print(node: Expression): Printed {
    switch (node.kind) {
      case 'literal':
        return [literal(node), atom];
      case 'column':
        return [node.name, atom];
      case 'cast': {
        const [from, to] = [node.value.type, node.type];
        const isWider =
          to.name === 'decimal' && (from.name === 'integer' || (from.name === 'decimal' && from.scale <= to.scale));
        return isWider || (to.name === 'float' && build.isNumber(from)) ? this.#print(node.value) : unprintable();
      }
      case 'case': {
        const branches = node.branches.map(
          ([when, result]) => `WHEN ${this.#operand(when, 0)} THEN ${this.#operand(result, 0)}`,
        );
        return [`CASE ${branches.join(' ')} ELSE ${this.#operand(node.otherwise, 0)} END`, atom];
      }
      case 'call':
        return this.#operator(node) ?? this.#function(node);
      default:
        return unprintable();
    }
  }

  #operator({ operation, args, type }: Expression & { kind: 'call' }): Printed | undefined {
    const [symbol, tightness = 0] = infix[operation] ?? [];
    const [first, second] = args;
    if (!symbol || !first || !second) return undefined;
    const value = (node: Expression | undefined): string => this.#operand(node, comparing + 1);
    if (
      operation === 'and' &&
      args.length === 2 &&
      isCall(first, 'greater_or_equal') &&
      isCall(second, 'less_or_equal')
    ) {
      const subject = value(first.args[0]);
      const [lower, upper] = [value(first.args[1]), value(second.args[1])];
      if (subject === value(second.args[0]) && first.args[0]?.type.name !== 'string')
        return [lower === upper ? `${subject} = ${lower}` : `${subject} BETWEEN ${lower} AND ${upper}`, comparing];
    }
    // The order of text depends on the database's collation.
    if (/^(less|greater)/.test(operation) && first.type.name === 'string') unprintable();
    if (operation === 'remainder' && (type.name !== 'integer' || !Number(build.constantOf(second)))) unprintable();
    if (tightness > comparing && type.name === 'decimal')
      this.caveats.add('SQLite works decimals out in floating point');
    const isChain = (index: number): boolean => tightness < comparing || (tightness > comparing && index === 0);
    return [
      args.map((arg, index) => this.#operand(arg, tightness + Number(!isChain(index)))).join(` ${symbol} `),
      tightness,
    ];
  }

  #function({ operation, args }: Expression & { kind: 'call' }, not = ''): Printed {
    const [first, second] = args;
    const list = (nodes: readonly Expression[]): string => nodes.map((node) => this.#operand(node, 0)).join(', ');
    const subject = (): string => this.#operand(first, comparing + 1);
    switch (operation) {
      case 'not':
        if (isCall(first, 'in') || isCall(first, 'is_null')) return this.#function(first, 'NOT ');
        return [`NOT ${this.#operand(first, atom)}`, 3];
      case 'is_null':
        return [`${subject()} IS ${not}NULL`, comparing];
      case 'in':
        return [`${subject()} ${not}IN (${list(args.slice(1))})`, comparing];
      case 'length':
      case 'abs':
      case 'coalesce':
        return [`${operation}(${list(args)})`, atom];
      case 'starts_with':
      case 'ends_with': {
        // SQLite's LIKE ignores case.
        const affix = second && build.constantOf(second);
        if (typeof affix !== 'string') return unprintable();
        const count = [...affix].length;
        const part = operation === 'starts_with' ? `1, ${count}` : `length(${subject()}) + 1 - ${count}`;
        return [`substr(${subject()}, ${part}) = ${list(args.slice(1))}`, comparing];
      }
      default:
        return unprintable();
    }
  }
}
