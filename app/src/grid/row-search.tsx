import { Search } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { setSearch } from '../state/explore.ts';
import { useStudio } from '../state/index.ts';
import styles from './rows-panel.module.css';

const pauseMs = 200;

/** Each search scans the whole file, so it starts at a pause in typing, or with Enter. */
export function RowSearch(): ReactNode {
  const search = useStudio((state) => state.search);
  const [typed, setTyped] = useState<string>();
  const submit = (text: string): void => {
    setSearch(text);
    setTyped(undefined);
  };
  useEffect(() => {
    if (typed === undefined) return;
    const timer = setTimeout(() => submit(typed), pauseMs);
    return () => clearTimeout(timer);
  }, [typed]);
  return (
    <label className={styles.search}>
      <Search size={14} aria-hidden />
      <input
        type="search"
        aria-label="Search all rows"
        placeholder="Search rows"
        value={typed ?? search}
        onChange={({ target }) => setTyped(target.value)}
        onKeyDown={({ key, currentTarget }) => key === 'Enter' && submit(currentTarget.value)}
      />
    </label>
  );
}
