import type { ValueType } from '@schema-studio/schema';
import { type Implementation, partial, precisionOf, scaleOf, total, unchanged } from './implementation.ts';

const isExact = ({ name }: ValueType): boolean => name === 'integer' || name === 'decimal';
const wholeDigits = (type: ValueType): number => (type.name === 'decimal' ? type.precision - type.scale : 19);

function betweenExact(from: ValueType, to: ValueType): Implementation {
  const shift = scaleOf(to) - scaleOf(from);
  const alwaysFits = to.name === 'decimal' && shift >= 0 && wholeDigits(to) >= wholeDigits(from);
  if (alwaysFits && shift === 0) return unchanged;
  return alwaysFits ? total('addZeros', shift) : partial('rescale', shift, ...precisionOf(to));
}

export function castImplementation(from: ValueType, to: ValueType): Implementation {
  if (isExact(from) && isExact(to)) return betweenExact(from, to);
  switch (`${from.name} ${to.name}`) {
    case 'integer float':
      return total('toNumber');
    case 'decimal float':
      return total('decimalToFloat', scaleOf(from));
    case 'decimal string':
      return total('spellDecimal', scaleOf(from));
    case 'float string':
      return total('spellFloat');
    case 'string integer':
      return partial('parseInteger');
    case 'string decimal':
      return partial('parseDecimal', scaleOf(to), ...precisionOf(to));
    case 'string float':
      return total('toNumber');
    case 'string date':
      return partial('parseDate');
    case 'string timestamp':
      return partial('parseTimestamp');
    case 'date string':
    case 'timestamp string':
      return unchanged;
    case 'date timestamp':
      return total('midnightOf');
    case 'timestamp date':
      return total('dateOf');
    default:
      if (to.name === 'string') return total('spell');
      throw new Error(`The TypeScript dialect has no cast from ${from.name} to ${to.name}.`);
  }
}
