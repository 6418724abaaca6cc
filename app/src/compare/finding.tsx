import type { Drift } from '@schema-studio/engine';
import { formatCount, type SchemaChange } from '@schema-studio/schema';
import { ArrowRight, CircleDashed, type LucideIcon, Minus, PenLine, Plus, Tags, Type } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button, classNames } from '../ui/index.ts';
import panel from '../ui/panel.module.css';
import styles from './compare.module.css';

type Kind = Drift['kind'] | SchemaChange['kind'];

const icons: Readonly<Record<Kind, LucideIcon>> = {
  ...{ added: Plus, removed: Minus, gone: Minus, renamed: ArrowRight, changed: PenLine },
  ...{ type: Type, transform: Type, categories: Tags, empty: CircleDashed },
};

interface FindingProps {
  readonly kind: Kind;
  readonly column: string | null;
  readonly message: string;
  readonly evidence?: string;
  /** What the first of its buttons guesses. */
  readonly caution?: string | undefined;
  readonly inSource?: boolean;
  /** Its marks, or its buttons. */
  readonly children: ReactNode;
}

/** One line of either list. */
export function Finding({ kind, column, message, evidence, caution, inSource, children }: FindingProps): ReactNode {
  const Icon = icons[kind];
  return (
    <li className={styles.finding}>
      <Icon size={14} aria-hidden />
      <p>
        <strong>{column ?? 'Table:'}</strong> {message}
        {evidence && <span className={styles.aside}> · {evidence}</span>}
        {inSource && <span className={styles.aside}> in the source schema</span>}
        {caution && <span className={styles.caution}>{caution}</span>}
      </p>
      <div className={styles.ends}>{children}</div>
    </li>
  );
}

const pageSize = 200;

interface FindingsProps<Item> {
  readonly items: readonly Item[];
  readonly isStale?: boolean;
  row(item: Item, index: number): ReactNode;
}

export function Findings<Item>({ items, isStale, row }: FindingsProps<Item>): ReactNode {
  const [count, setCount] = useState(pageSize);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a list that scrolls must do so by keyboard too.
    <div tabIndex={0} className={classNames(panel.scroller, styles.list, isStale && panel.stale)}>
      <ul>{items.slice(0, count).map(row)}</ul>
      {items.length > count && (
        <Button variant="link" onPress={() => setCount(count + pageSize)} className={styles.more}>
          Show more of the other {formatCount(items.length - count)}
        </Button>
      )}
    </div>
  );
}
