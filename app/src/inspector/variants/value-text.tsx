import type { ReactNode } from 'react';
import styles from './variants.module.css';

const unseen = /(^\s+|\s+$|\s{2,}|[^\S ]|\p{Cf})/u;

/** A cell's text, with a mark for each space or other character that would not be seen. */
export function ValueText({ text }: { readonly text: string | null }): ReactNode {
  if (text === null || text === '') return <em className={styles.empty}>empty</em>;
  return (
    <code title={text} className={styles.value}>
      {text.split(unseen).map((piece, index) =>
        index % 2 === 0 ? (
          piece
        ) : (
          <span key={index} className={styles.unseen}>
            {'␣'.repeat(piece.length)}
          </span>
        ),
      )}
    </code>
  );
}
