/**
 * The low-level expression tree. Conversions, transforms and the typed tree all lower to it, and each engine's dialect
 * prints it. Every node is total: it gives null rather than throw, so it may be evaluated early, twice or not at all.
 */
export type Expression =
  | Literal
  | { readonly kind: 'column'; readonly type: ValueType; readonly name: string }
  | Variable
  | {
      readonly kind: 'call';
      readonly type: ValueType;
      readonly operation: Operation;
      readonly args: readonly Expression[];
    }
  /**
   * Null where the value is out of range. Engines differ on odd text, so a cast from text is trusted only where a
   * pattern or a round trip has validated it. A cast to text gives the format of JSON output, without a `Z`.
   */
  | { readonly kind: 'cast'; readonly type: ValueType; readonly value: Expression }
  | {
      readonly kind: 'case';
      readonly type: ValueType;
      readonly branches: readonly Branch[];
      readonly otherwise: Expression;
    }
  | Binder
  | {
      readonly kind: 'aggregate';
      readonly type: ValueType;
      readonly operation: Aggregation;
      readonly value: Expression;
    }
  /** Equal to its value, which the dialect should compute only once for each row. */
  | { readonly kind: 'shared'; readonly type: ValueType; readonly value: Expression };

/** Numbers are exact digits, dates and timestamps ISO text, times and durations their count of microseconds. */
export interface Literal {
  readonly kind: 'literal';
  readonly type: ValueType;
  readonly value: string | boolean | null;
}

export type Branch = readonly [condition: Expression, result: Expression];

/** A variable has no name: it is this very object, and the dialect names it. */
export interface Variable {
  readonly kind: 'variable';
  readonly type: ValueType;
}

/** `let` binds the variable to its input; `map` and `filter` bind it to each item of their input. */
export interface Binder {
  readonly kind: 'let' | 'map' | 'filter';
  readonly type: ValueType;
  readonly input: Expression;
  readonly variable: Variable;
  readonly body: Expression;
}

/**
 * Integers have 64 bits and floats are doubles. A timestamp is in UTC. A time or a duration is an integer count of
 * microseconds. `json` is the text of a struct, a map or any value.
 */
export type ValueType =
  | { readonly name: 'null' | 'string' | 'boolean' | 'integer' | 'float' | 'date' | 'time' | 'duration' | 'json' }
  | { readonly name: 'timestamp'; readonly zoned?: boolean }
  | { readonly name: 'decimal'; readonly precision: number; readonly scale: number }
  | { readonly name: 'list'; readonly items: ValueType };

export const types = {
  null: { name: 'null' },
  string: { name: 'string' },
  boolean: { name: 'boolean' },
  integer: { name: 'integer' },
  float: { name: 'float' },
  date: { name: 'date' },
  time: { name: 'time' },
  timestamp: { name: 'timestamp' },
  duration: { name: 'duration' },
  json: { name: 'json' },
  strings: { name: 'list', items: { name: 'string' } },
} as const satisfies Record<string, ValueType>;

/**
 * What a dialect must be able to print, with each result's type; `first` is that of the first argument, and `item`
 * that of its items. A null argument gives null unless noted. Patterns are literals in RE2's syntax.
 */
export const operations = {
  /** Any number of arguments, in SQL's three-valued logic. */
  and: types.boolean,
  or: types.boolean,
  not: types.boolean,
  is_null: types.boolean,
  /** The first argument that is not null. */
  coalesce: 'first',
  /** Both sides have the same type. NaN never reaches these unguarded: see `compare`. */
  equal: types.boolean,
  not_equal: types.boolean,
  less: types.boolean,
  less_or_equal: types.boolean,
  greater: types.boolean,
  greater_or_equal: types.boolean,
  /** A value, then one or more literals. */
  in: types.boolean,

  /** Null where an integer or a decimal overflows. The call's type says how wide the result is. */
  add: 'first',
  subtract: 'first',
  multiply: 'first',
  /** Of floats, and of integers towards zero. Null where the divisor is zero; a remainder has the dividend's sign. */
  divide: types.float,
  quotient: types.integer,
  remainder: 'first',
  abs: 'first',
  /** Half away from zero, to a literal number of digits. */
  round: 'first',
  floor: 'first',
  ceil: 'first',
  /** Of floats; null outside their domain. */
  sqrt: types.float,
  ln: types.float,
  exp: types.float,
  power: types.float,
  is_nan: types.boolean,

  concat: types.string,
  /** Lengths and positions count code points, from 1. */
  length: types.integer,
  /** Text, start (1 or more) and, optionally, length (0 or more). */
  substring: types.string,
  /** Text and part; 0 where there is none. */
  position: types.integer,
  lower: types.string,
  upper: types.string,
  /** Takes `whiteSpace` off both ends. */
  trim: types.string,
  repeat: types.string,
  replace: types.string,
  starts_with: types.boolean,
  ends_with: types.boolean,
  contains: types.boolean,
  split: types.strings,
  /** Whether the pattern is found anywhere. */
  regex_search: types.boolean,
  /** Text, pattern and group; empty text where the group took no part. */
  regex_extract: types.string,
  /** Replaces every match. In the literal replacement, `\1` is a group and `\\` a backslash. */
  regex_replace: types.string,
  sha256: types.string,
  /** Decodes base64 to UTF-8 text, or gives null. */
  decode_base64: types.string,

  /** Of a timestamp. The week's days run from Monday, 1, to Sunday, 7. */
  year: types.integer,
  month: types.integer,
  day: types.integer,
  hour: types.integer,
  minute: types.integer,
  second: types.integer,
  day_of_week: types.integer,
  day_of_year: types.integer,
  /** A timestamp and a literal unit: year, month, day, hour, minute or second. */
  truncate: 'first',
  to_microseconds: types.integer,
  /** Only called for timestamps in the years 1 to 9999. */
  from_microseconds: types.timestamp,
  now: types.timestamp,
  /** An optional fast path: text and a strptime format. Gives the right timestamp or null, and may always give null. */
  quick_strptime: types.timestamp,

  /** A list of its arguments, nulls included. */
  list: types.strings,
  list_length: types.integer,
  /** Counts from 0, or back from -1; null past either end. */
  list_get: 'item',
  list_concat: 'first',
  /** These leave out null items. Joining none gives empty text; the others then give null. */
  list_join: types.string,
  list_min: 'item',
  list_max: 'item',
  list_sum: 'item',
  list_count_distinct: types.integer,

  /** Whether the text is one JSON object or array. */
  json_valid: types.boolean,
  /** The items of an array, or the `"key":value` members of an object, as text. The JSON has no white space. */
  json_parts: types.strings,
  /** Between a text and its JSON string, escaped as by `JSON.stringify`. */
  json_quote: types.string,
  json_unquote: types.string,
} as const satisfies Record<string, ValueType | 'first' | 'item'>;
export type Operation = keyof typeof operations;

/**
 * Over the rows of a group. `first`, `last` and `list` follow the rows' order and keep nulls; the others leave nulls
 * out. `mean`, `median` and `stddev` (of a sample) take floats.
 */
export type Aggregation =
  'count' | 'count_distinct' | 'sum' | 'mean' | 'min' | 'max' | 'stddev' | 'median' | 'first' | 'last' | 'list';

export const whiteSpace = ' \t\r\n\u00a0\u202f\u3000';

export function childrenOf(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case 'literal':
    case 'column':
    case 'variable':
      return [];
    case 'call':
      return node.args;
    case 'case':
      return [...node.branches.flat(), node.otherwise];
    case 'let':
    case 'map':
    case 'filter':
      return [node.input, node.body];
    case 'cast':
    case 'aggregate':
    case 'shared':
      return [node.value];
  }
}

export const isBinder = (node: Expression): node is Binder => 'variable' in node;

/** Caches a function's result for each node, since one node may appear many times in a tree. */
export function memoised<Result>(compute: (node: Expression) => Result): (node: Expression) => Result {
  const known = new WeakMap<Expression, Result>();
  return (node) => {
    if (!known.has(node)) known.set(node, compute(node));
    return known.get(node) as Result;
  };
}

export const hasAggregate: (node: Expression) => boolean = memoised(
  (node) => node.kind === 'aggregate' || childrenOf(node).some(hasAggregate),
);
