import type { ReactNode } from 'react';
import styles from './long-name.module.css';

/** Where it does not fit, it keeps its last word, since long names tend to differ there: `Sales by reg… 2024`. */
export function LongName({ name }: { readonly name: string }): ReactNode {
  const [, head, tail] = /^(.{12,})([ _.-][^ _.-]{1,7})$/s.exec(name) ?? [];
  if (tail === undefined) return name;
  return (
    <span className={styles.name}>
      <span>{head}</span>
      <span>{tail}</span>
    </span>
  );
}
