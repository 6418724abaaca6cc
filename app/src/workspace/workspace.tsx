import type { ReactNode } from 'react';
import { Header } from '../header/header.tsx';
import { ActionNotices } from '../notices/action-notices.tsx';
import { useStudio } from '../state/index.ts';
import styles from '../ui/layout.module.css';
import { useIsOneColumn } from '../ui/one-column.ts';
import { SavedNotices } from './saved-notices.tsx';
import { TabbedViews } from './tabbed-views.tsx';
import { useUndoKeys } from './use-undo-keys.ts';
import { ViewContent } from './view-content.tsx';
import { views } from './views.ts';

export function Workspace(): ReactNode {
  const view = useStudio((state) => state.view);
  const isOneColumn = useIsOneColumn();
  useUndoKeys();
  return (
    <div className={styles.workspace}>
      <Header views={isOneColumn ? [] : views} />
      <main className={styles.stack}>
        <SavedNotices />
        <ActionNotices />
        {isOneColumn ? (
          <TabbedViews />
        ) : (
          <div className={styles.view}>
            <ViewContent view={view} />
          </div>
        )}
      </main>
    </div>
  );
}
