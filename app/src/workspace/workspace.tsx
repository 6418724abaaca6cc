import { type ReactNode, Suspense } from 'react';
import { Header } from '../header/header.tsx';
import { Requests } from '../notices/requests.tsx';
import { SavedNotices } from '../saved/saved-notices.tsx';
import { useStudio } from '../state/index.ts';
import { Boundary } from '../ui/index.ts';
import { useUndoKeys } from './use-undo-keys.ts';
import { views } from './views.ts';
import styles from './workspace.module.css';

export function Workspace(): ReactNode {
  const view = useStudio((state) => state.view);
  const Content = views.find(({ id }) => id === view)?.Content;
  useUndoKeys();
  return (
    <div className={styles.workspace}>
      <Header views={views} />
      <main className={styles.stack}>
        <SavedNotices />
        <Requests />
        <div className={styles.view}>
          <Boundary key={view}>
            <Suspense>{Content && <Content />}</Suspense>
          </Boundary>
        </div>
      </main>
    </div>
  );
}
