import { type ReactNode, useEffect } from 'react';
import { type FormScope, useUnfinishedForms } from '../inspector/form/unfinished.ts';
import { useStudio } from '../state/index.ts';
import { navigateTo } from '../state/view.ts';
import { NoticeBar } from './notice-bar.tsx';

function titleOf({ view, column }: FormScope): string {
  if (view === 'mapping') return column === null ? 'the whole mapping' : `the mapping of ${column}`;
  return column ?? 'the whole table';
}

const askBeforeLeaving = (event: Event): void => event.preventDefault();

/** Links to each unfinished form other than the selected one, and says what the schema applies meanwhile. */
export function UnfinishedEdits(): ReactNode {
  const view = useStudio((state) => state.view);
  const selection = useStudio((state) => state.selection);
  const unfinished = useUnfinishedForms();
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
  const sentences = elsewhere.flatMap((form) => {
    if (form.held?.appliedNote) return `An edit to ${titleOf(form)} is unfinished. ${form.held.appliedNote}`;
    const added = form.cards?.some(({ pending }) => pending);
    return added ? `A new ${form.id} for ${titleOf(form)} is unfinished, and is not applied.` : [];
  });
  return (
    <NoticeBar
      tone="warning"
      message={[...new Set(sentences)].join(' ')}
      choices={[...scopes].map(([title, scope]) => ({
        label: `Go to ${title}`,
        run: () => navigateTo(scope.view, scope.column),
      }))}
    />
  );
}
