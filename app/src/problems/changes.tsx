import type { RepairPreview } from '@schema-studio/engine';
import { counted, formatCount } from '@schema-studio/schema';
import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { ValueText } from '../inspector/variants/value-text.tsx';
import styles from './fixes.module.css';

/** A repair's values before and after. */
export function Changes({ repair: { changes, rows } }: { readonly repair: RepairPreview }): ReactNode {
  const others = rows - changes.reduce((sum, { count }) => sum + count, 0);
  return (
    <ul className={styles.changes}>
      {changes.map(({ before, after, count }) => (
        <li key={JSON.stringify([before, after])}>
          <ValueText text={before} />
          <ArrowRight size={12} role="img" aria-label="becomes" />
          <ValueText text={after} />
          {count > 1 && <span>× {formatCount(count)}</span>}
        </li>
      ))}
      {others > 0 && <li>and {counted(others, 'more row')}</li>}
    </ul>
  );
}
