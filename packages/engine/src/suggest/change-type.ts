import {
  changeType,
  childOrigin,
  columnCheckMessage,
  columnChecks,
  familyOf,
  type Refactoring,
} from '@schema-studio/schema';

/** The checks that fit numbers but not true and false are those that need an order. */
const isBound = (check: keyof typeof columnChecks): boolean =>
  columnChecks[check].fits.includes('number') && !columnChecks[check].fits.includes('boolean');

/**
 * Like `changeType`, but a change to text also lists bounds as dependents: they would stay valid, but sort "9" above
 * "50".
 */
export function changeTypeSafely(...[good, field, type]: Parameters<typeof changeType>): Refactoring {
  const { edits, dependents } = changeType(good, field, type);
  if (familyOf({ type }) !== 'text' || familyOf(field) === 'text') return { edits, dependents };
  const known = new Set(dependents.map(({ origin }) => JSON.stringify(origin.path)));
  const bounds = field.checks.flatMap((check, index) => {
    const origin = childOrigin(field.origin, 'checks', index);
    if (!isBound(check.check) || known.has(JSON.stringify(origin.path))) return [];
    return { origin, description: `${'name' in field ? field.name : 'each'} ${columnCheckMessage(check, field)}` };
  });
  return { edits, dependents: [...dependents, ...bounds] };
}
