// From a typed value back to text.
import { call, cast, concat, isNumber, regexReplace, retype, share, toExpression, when } from '../expression/build.ts';
import { microseconds } from '../expression/literals.ts';
import { type Expression, types } from '../expression/tree.ts';
import { Kind } from '../shape.ts';
import { type Cell, cellOfKind, nullCell } from './cell.ts';
import { padded } from './date-format.ts';
import { arrayCell, cellOfJson } from './json.ts';

function durationText(value: Expression): Expression {
  const signed = share(retype(value, types.integer));
  const size = share(call('abs', signed));
  const part = (unit: keyof typeof microseconds, within?: number): Expression => {
    const count = call('quotient', size, microseconds[unit]);
    return cast(within ? call('remainder', count, within) : count, types.string);
  };
  const full = concat(
    ...[when(call('less', signed, 0), '-P', 'P'), part('day'), 'DT', part('hour', 24), 'H', part('minute', 60), 'M'],
    ...[part('second', 60), '.', padded(call('remainder', size, microseconds.second), 6), 'S'],
  );
  const tidyings = [
    ['\\.0+S|(\\.\\d*[1-9])0*S', '\\1S'],
    ['M0S', 'M'],
    ['H0M', 'H'],
    ['T0H', 'T'],
    ['P0D', 'P'],
    ['^PT$', 'PT0S'],
    ['T$', ''],
  ] as const;
  return tidyings.reduce((text, [pattern, replacement]) => regexReplace(text, pattern, replacement), full);
}

/** The canonical text of a value: that of JSON output, without the quotes. */
export function textOf(value: Expression): Expression {
  const { type } = value;
  switch (type.name) {
    case 'list':
    case 'json':
      return cellOf(value).text;
    case 'time':
      return call('substring', cast(call('from_microseconds', retype(value, types.integer)), types.string), 12);
    case 'duration':
      return durationText(value);
    case 'timestamp':
      return type.zoned ? concat(cast(value, types.string), 'Z') : cast(value, types.string);
    default:
      return cast(value, types.string);
  }
}

/** `59.970` as `59.97` and `77.0` as `77`: for numbers whose scale is a side effect of how they were computed. */
export const withoutTrailingZeros = (text: Expression): Expression =>
  regexReplace(text, '\\.0+$|(\\.\\d*[1-9])0+$', '\\1');

/** A typed value as a cell, so that it can be converted to whatever its column declares. */
export function cellOf(value: Expression): Cell {
  const typed = share(value);
  const { type } = typed;
  if (type.name === 'null') return nullCell;
  if (type.name === 'json') return cellOfJson(retype(typed, types.string));
  if (type.name === 'list') return { ...arrayCell(typed, cellOf), typed };
  const text = typed.kind === 'literal' && type.name === 'string' ? toExpression(typed) : textOf(typed);
  if (isNumber(type)) {
    return { ...cellOfKind(share(type.name === 'float' ? withoutTrailingZeros(text) : text), Kind.number), typed };
  }
  const kind = type.name === 'string' || type.name === 'boolean' ? Kind[type.name] : Kind.temporal;
  return { ...cellOfKind(share(text), kind), typed };
}
