import { CircleAlert, CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './empty-state.module.css';

interface EmptyStateProps {
  readonly title: string;
  readonly tone?: 'success' | 'error';
  readonly children?: ReactNode;
}

/** Says why a panel has nothing to show. */
export function EmptyState({ title, tone, children }: EmptyStateProps): ReactNode {
  return (
    <div className={styles.empty} data-tone={tone}>
      {tone === 'success' && <CircleCheck size={22} aria-hidden />}
      {tone === 'error' && <CircleAlert size={22} aria-hidden />}
      <strong>{title}</strong>
      {children}
    </div>
  );
}
