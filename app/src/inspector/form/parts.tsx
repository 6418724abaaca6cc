// The small pieces that the inspector's forms are laid out with.
import { ChevronRight, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { ButtonProps } from '../../ui/button.tsx';
import { Button, classNames } from '../../ui/index.ts';
import styles from './form.module.css';

interface Titled {
  readonly title: string;
  readonly children: ReactNode;
}

export function Section({ title, action, children }: Titled & { readonly action?: ReactNode }): ReactNode {
  return (
    <section aria-label={title} className={styles.stack}>
      <div className={styles.heading}>
        <h3>{title}</h3>
        {action}
      </div>
      {children}
    </section>
  );
}

/** Rare settings. `summary` names those that are set, so that none is hidden. */
export function Collapsible({ title, summary, children }: Titled & { readonly summary: readonly string[] }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <div className={styles.fold}>
      <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        <ChevronRight size={14} aria-hidden />
        {title}
        {!isOpen && <span>{summary.join(', ')}</span>}
      </button>
      {isOpen && <div className={styles.stack}>{children}</div>}
    </div>
  );
}

/** Disables its controls while `isLocked`. */
export function Lock(props: {
  readonly isLocked: boolean;
  readonly className?: string;
  readonly children: ReactNode;
}): ReactNode {
  return (
    <fieldset role="presentation" disabled={props.isLocked} className={classNames(styles.stack, props.className)}>
      {props.children}
    </fieldset>
  );
}

export function Note({ action, children }: { readonly action?: ReactNode; readonly children: ReactNode }): ReactNode {
  return (
    <div className={styles.note}>
      <p>{children}</p>
      {action}
    </div>
  );
}

export function AddButton({ children, ...props }: ButtonProps & { readonly children: string }): ReactNode {
  return (
    <Button variant="link" className={styles.add} {...props}>
      <Plus size={13} aria-hidden />
      {children}
    </Button>
  );
}
