import { CircleAlert, Info, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from '../ui/index.ts';
import styles from './notice-bar.module.css';

export interface Choice {
  readonly label: string;
  run(): unknown;
}

interface NoticeBarProps {
  readonly message: ReactNode;
  readonly tone?: 'warning' | 'error';
  readonly choices?: readonly Choice[];
  readonly children?: ReactNode;
  /** Shown at the far end, before the dismiss button. */
  readonly aside?: ReactNode;
  onDismiss?(): void;
}

export function NoticeBar({ message, tone, choices, children, aside, onDismiss }: NoticeBarProps): ReactNode {
  const Icon = tone ? { warning: TriangleAlert, error: CircleAlert }[tone] : Info;
  return (
    <div role={tone === 'error' ? 'alert' : undefined} data-tone={tone} className={styles.bar}>
      <Icon size={14} aria-hidden />
      <div className={styles.words}>
        <p>{message}</p>
        {choices?.map(({ label, run }) => (
          <Button key={label} variant="link" onPress={() => run()} className={styles.choice}>
            {label}
          </Button>
        ))}
        {children}
      </div>
      {aside}
      {onDismiss && <IconButton icon={X} size="small" label="Dismiss" onPress={onDismiss} />}
    </div>
  );
}
