import type { ReactNode } from 'react';
import { useEngineQuery, useStudio } from '../../state/index.ts';
import { Button } from '../../ui/index.ts';
import { Section } from '../form/parts.tsx';
import { applyOrToast } from '../form/try-edit.ts';
import styles from './checks.module.css';

/** For a column as problems name it, or for the table. */
export function Suggestions({ name }: { readonly name: string | null }): ReactNode {
  const { data = [], status, error } = useEngineQuery('suggestions', [name]);
  // Their edits refer to the document that was validated, and could hit the wrong path in a later one.
  const isStale = useStudio((state) => state.result?.schema !== state.validSchema?.schema) || status === 'running';
  if (error) return <p className={styles.quiet}>No suggestions could be made: {error}</p>;
  if (data.length === 0) return null;
  return (
    <Section title="Suggested">
      {data.map(({ label, evidence, edits }) => (
        <article key={label} aria-label={label} className={styles.suggestion}>
          <h4>{label}</h4>
          <Button variant="link" aria-label={`Add: ${label}`} isDisabled={isStale} onPress={() => applyOrToast(edits)}>
            Add
          </Button>
          <p>{evidence}</p>
        </article>
      ))}
    </Section>
  );
}
