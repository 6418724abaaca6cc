import { FileUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStudio } from '../state/store.ts';
import { Spinner } from '../ui/spinner.tsx';
import styles from './drop-area.module.css';
import { chooseFiles, expectFiles } from './take-files.ts';

/** The whole page takes a drop. This says so, and is the file button. */
export function DropArea({ title }: { readonly title: string }): ReactNode {
  const work = useStudio((state) => state.tasks[0]?.label);
  return (
    <button
      type="button"
      onClick={chooseFiles}
      onPointerEnter={expectFiles}
      onFocus={expectFiles}
      className={styles.area}
    >
      <span className={styles.icon}>{work ? <Spinner /> : <FileUp size={22} aria-hidden />}</span>
      <strong>{work ? `${work}…` : title}</strong>
      <span className={styles.hint}>{work ? 'Nothing is uploaded' : 'or click to choose one, or paste a table'}</span>
      <span className={styles.hint}>CSV · JSON · JSON Lines · Parquet · Arrow · Excel</span>
    </button>
  );
}
