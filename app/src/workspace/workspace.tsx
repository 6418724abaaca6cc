import { type ReactNode, Suspense } from 'react';
import { Header } from '../header/header.tsx';
import { ActionNotices } from '../notices/action-notices.tsx';
import { useStudio } from '../state/index.ts';
import { ErrorBoundary } from '../ui/index.ts';
import styles from '../ui/layout.module.css';
import { SavedNotices } from './saved-notices.tsx';
import { useUndoKeys } from './use-undo-keys.ts';
import { views } from './views.ts';

export function Workspace(): ReactNode {
  const view = useStudio((state) => state.view);
  const Content = views.find(({ id }) => id === view)?.Content;
  useUndoKeys();
  return (
    <div className={styles.workspace}>
      <Header views={views} />
      <main className={styles.stack}>
        <SavedNotices />
        <ActionNotices />
        <div className={styles.view}>
          <ErrorBoundary key={view}>
            <Suspense>{Content && <Content />}</Suspense>
          </ErrorBoundary>
        </div>
      </main>
    </div>
  );
}
