import type { Problem } from '@schema-studio/engine';
import { counted, formatCount } from '@schema-studio/schema';

/** "35 fail", "2 groups fail", "fails". */
export function formatFailureCount({ count, unit, severity }: Problem): string {
  const verb = `${severity === 'warning' ? 'warn' : 'fail'}${count === 1 || unit === 'table' ? 's' : ''}`;
  if (unit === 'table') return verb;
  return `${unit === 'rows' ? formatCount(count) : counted(count, unit.slice(0, -1))} ${verb}`;
}
