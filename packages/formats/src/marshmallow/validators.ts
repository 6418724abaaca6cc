// The checks and the limits of types that marshmallow's own validators can express.

import { translatePattern } from '@schema-studio/compile';
import type { ColumnCheck, Field } from '@schema-studio/schema';
import { keywords, pythonLiteral, typedValue } from '../python/literals.ts';
import { comparedValues, comparesSameType, integerLimits } from '../python/native-checks.ts';
import { pythonPattern, pythonString } from '../python/text.ts';
import { boundsOf, isPlain, searchOf } from '../shared/checks.ts';

function callOf(check: ColumnCheck, field: Field): [name: string, ...args: string[]] | undefined {
  const search = searchOf(check);
  if (search) {
    // `Regexp` matches from the start.
    const pattern = search[1] === 'none' ? undefined : translatePattern(...search, 'python');
    return pattern === undefined ? undefined : ['Regexp', pythonPattern(pattern)];
  }
  if (check.check === 'str_length' || check.check === 'list_length') {
    const [min, max] = [check.min?.toString(), check.max?.toString()];
    return ['Length', ...keywords(min === max ? { equal: min } : { min, max })];
  }
  const values = comparedValues(check, field).map(pythonLiteral).join(', ');
  if (check.check === 'equal_to') return ['Equal', values];
  if (check.check === 'isin' || check.check === 'unique_values_eq') return ['OneOf', `[${values}]`];
  // `Range` and `NoneOf` let NaN through.
  if (field.type.startsWith('float')) return undefined;
  if (check.check === 'notin' || check.check === 'not_equal_to') return ['NoneOf', `[${values}]`];
  const bounds = boundsOf(check).flatMap(({ key, value }) => {
    const end = key.startsWith('g') ? 'min' : 'max';
    return keywords({ [end]: typedValue(value, field), [`${end}_inclusive`]: key.endsWith('t') && 'False' });
  });
  return bounds.length > 0 ? ['Range', ...bounds] : undefined;
}

export function ownValidator(check: ColumnCheck, field: Field): string | undefined {
  const [name, ...args] = (isPlain(check, field) && comparesSameType(check, field) && callOf(check, field)) || [];
  // marshmallow formats its messages.
  const error = check.message !== undefined && pythonString(check.message.replace(/[{}]/g, '$&$&'));
  return name && `validate.${name}(${[...args, ...keywords({ error })].join(', ')})`;
}

export function limitsOf(field: Field): string[] {
  if (field.type === 'decimal') return [`digits(${field.precision}, ${field.scale})`];
  const stated = field.checks.filter((check) => ownValidator(check, field)).flatMap(boundsOf);
  const { least, most } = integerLimits(field, stated);
  return least || most ? [`validate.Range(${keywords({ min: least, max: most }).join(', ')})`] : [];
}
