// Splits a check into constraints that can be compared: `in_range` is two bounds, however it is written.
import { familyOf } from '../catalogue/types.ts';
import type { TypeName } from '../column-type.ts';
import type { ColumnCheck, TableCheck } from '../document/model.ts';
import { literalFor, parseTimestamp } from '../expression/literals.ts';
import { types } from '../expression/tree.ts';
import { tokenise } from '../language/tokens.ts';
import { digitsOf, type Scalar, scalarText } from '../scalar.ts';
import { fingerprint } from './change.ts';

export type Check = ColumnCheck | TableCheck;

/** A value in a form that sorts as it does: numbers and spans of time as scaled integers. */
type SortKey = bigint | string;

export type Constraint =
  | { readonly is: 'bound'; readonly of: string; readonly side: 1 | -1; readonly at: SortKey; readonly open: boolean }
  | { readonly is: 'among'; readonly values: ReadonlySet<SortKey> }
  | { readonly is: 'not'; readonly value: SortKey }
  | { readonly is: 'start' | 'end'; readonly text: string }
  | { readonly is: 'key'; readonly columns: readonly string[]; readonly duplicates: string }
  /** Only an identical constraint implies it. */
  | { readonly is: 'opaque'; readonly text: string };

const places = 40;
const unit = 10n ** BigInt(places);

function sortKeyOf(value: Scalar, type: TypeName): SortKey | undefined {
  const family = familyOf({ type });
  if (family === 'datetime') return parseTimestamp(scalarText(value));
  if (family === 'time' || family === 'duration') {
    const literal = literalFor(value, types[family]);
    return literal.kind === 'literal' ? BigInt(String(literal.value)) : undefined;
  }
  // Under `any`, the argument's own type determines how the cell is read.
  if (family !== 'number') return type === 'any' ? fingerprint(value) : scalarText(value);
  const [whole, fraction = ''] = digitsOf(value)?.split('.') ?? [];
  return whole === undefined || fraction.length > places ? undefined : BigInt(whole + fraction.padEnd(places, '0'));
}

/** An expression without its spacing. */
export const tokensOf = (text: string | undefined): string =>
  text === undefined ? '' : fingerprint(tokenise(text).map(({ kind, text }) => [kind, text]));

function opaque(check: Check): Constraint {
  const { name: _name, message: _message, severity: _severity, where: _where, ignore_nulls: _nulls, ...rest } = check;
  return { is: 'opaque', text: fingerprint('expr' in rest ? { ...rest, expr: tokensOf(rest.expr) } : rest) };
}

function piecesOf(check: Check, type: TypeName): (Constraint | undefined)[] {
  const bound = (value: Scalar | undefined, side: 1 | -1, open = false): (Constraint | undefined)[] => {
    if (value === undefined) return [];
    const at = type === 'any' ? undefined : sortKeyOf(value, type);
    if (at === undefined) return [undefined];
    const isStep = open && type.startsWith('int') && typeof at === 'bigint' && at % unit === 0n;
    return [
      { is: 'bound', of: 'value', side, ...(isStep ? { at: at + BigInt(side) * unit, open: false } : { at, open }) },
    ];
  };
  const count = (value: number | undefined, side: 1 | -1): Constraint[] =>
    value === undefined || (value === 0 && side === 1)
      ? []
      : [{ is: 'bound', of: check.check, side, at: BigInt(value), open: false }];
  const among = (values: readonly Scalar[]): Constraint | undefined => {
    const sortKeys = values.map((value) => sortKeyOf(value, type));
    return sortKeys.every((sortKey) => sortKey !== undefined) ? { is: 'among', values: new Set(sortKeys) } : undefined;
  };
  const not = (given: Scalar): Constraint | undefined => {
    const value = sortKeyOf(given, type);
    return value === undefined ? undefined : { is: 'not', value };
  };
  switch (check.check) {
    case 'in_range':
      return [
        ...bound(check.min, 1, check.include_min === false),
        ...bound(check.max, -1, check.include_max === false),
      ];
    case 'greater_than':
    case 'greater_than_or_equal_to':
      return bound(check.value, 1, check.check === 'greater_than');
    case 'less_than':
    case 'less_than_or_equal_to':
      return bound(check.value, -1, check.check === 'less_than');
    case 'str_length':
    case 'list_length':
    case 'row_count':
      return [...count(check.min, 1), ...count(check.max, -1)];
    case 'equal_to':
      return [among([check.value])];
    case 'isin':
      return [among(check.values)];
    case 'unique_values_eq':
      return [
        among(check.values),
        ...check.values.map((value): Constraint => ({ is: 'opaque', text: `occurs ${scalarText(value)}` })),
      ];
    case 'not_equal_to':
      return [not(check.value)];
    case 'notin':
      return check.values.map(not);
    case 'str_startswith':
    case 'str_endswith':
      return [{ is: check.check === 'str_startswith' ? 'start' : 'end', text: check.value }];
    case 'unique':
      return [{ is: 'key', columns: check.columns, duplicates: check.duplicates ?? 'all' }];
    default:
      return [undefined];
  }
}

export const constraintsOf = (check: Check, type: TypeName): Constraint[] =>
  piecesOf(check, type).map((constraint) => constraint ?? opaque(check));

type Bound = Constraint & { is: 'bound' };

function isWithin(sortKey: SortKey, { side, at, open }: Bound): boolean {
  if (typeof sortKey !== typeof at) return false;
  return sortKey === at ? !open : sortKey > at === (side === 1);
}

/** Whether all data that satisfies `known` also satisfies `wanted`. False where that cannot be shown. */
export function implies(known: Constraint, wanted: Constraint): boolean {
  const all = (test: (sortKey: SortKey) => boolean): boolean => known.is === 'among' && [...known.values].every(test);
  switch (wanted.is) {
    case 'bound':
      if (known.is !== 'bound') return wanted.of === 'value' && all((sortKey) => isWithin(sortKey, wanted));
      if (known.of !== wanted.of || known.side !== wanted.side) return false;
      return isWithin(known.at, wanted) || (known.at === wanted.at && known.open);
    case 'among':
      return all((sortKey) => wanted.values.has(sortKey));
    case 'not':
      return known.is === 'not' ? known.value === wanted.value : all((sortKey) => sortKey !== wanted.value);
    case 'start':
      return known.is === 'start' && known.text.startsWith(wanted.text);
    case 'end':
      return known.is === 'end' && known.text.endsWith(wanted.text);
    case 'key':
      return (
        known.is === 'key' &&
        known.columns.every((name) => wanted.columns.includes(name)) &&
        [wanted.duplicates, 'all'].includes(known.duplicates)
      );
    case 'opaque':
      return known.is === 'opaque' && known.text === wanted.text;
  }
}
