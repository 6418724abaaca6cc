import { allFields } from '@schema-studio/schema';
import { type ReactNode, useEffect } from 'react';
import { type FormScope, isUnfinished, useFormStates } from '../inspector/form/unfinished.ts';
import { currentSchema, useStudio } from '../state/index.ts';
import { NoticeBar } from './notice-bar.tsx';

function titleOf({ view, column }: FormScope): string {
  if (view === 'mapping') return column === null ? 'the whole mapping' : `the mapping of ${column}`;
  return column ?? 'the whole table';
}

const askBeforeLeaving = (event: Event): void => event.preventDefault();

/** Leads back to each form, other than the selected one, that holds something which the schema does not have. */
export function UnfinishedEdits(): ReactNode {
  const states = useFormStates((state) => state.states);
  const key = useStudio((state) => currentSchema(state)?.key);
  const schema = useStudio((state) => state.good?.schema);
  const columns = useStudio((state) => state.result?.outcome.columns);
  const view = useStudio((state) => state.view);
  const selection = useStudio((state) => state.selection);

  const exists = (name: string | null): boolean =>
    name === null || [...allFields(schema?.columns ?? []), ...(columns ?? [])].some((one) => one.name === name);
  const unfinished = states.filter((one) => one.schema === key && isUnfinished(one) && exists(one.column));
  // Only the document is saved.
  const hasTyping = unfinished.some(({ held }) => held);
  useEffect(() => {
    if (!hasTyping) return;
    window.addEventListener('beforeunload', askBeforeLeaving);
    return () => window.removeEventListener('beforeunload', askBeforeLeaving);
  }, [hasTyping]);

  const elsewhere = unfinished.filter((one) => one.view !== view || one.column !== selection);
  const scopes = new Map(elsewhere.map((one) => [titleOf(one), one]));
  if (scopes.size === 0) return null;
  return (
    <NoticeBar
      tone="warning"
      message={scopes.size > 1 ? 'Unfinished edits are not applied.' : 'An unfinished edit is not applied.'}
      choices={[...scopes].map(([title, scope]) => ({
        label: `Go to ${title}`,
        run: () => useStudio.setState({ view: scope.view, selection: scope.column }),
      }))}
    />
  );
}
