import type { ReactNode } from 'react';
import { Group, Panel } from 'react-resizable-panels';
import { RowsPanel } from '../grid/rows-panel.tsx';
import { Notices } from '../notices/notices.tsx';
import { ProblemsPanel } from '../problems/problems-panel.tsx';
import { shownTable, useStudio } from '../state/index.ts';
import { Boundary, Divider } from '../ui/index.ts';
import { DropArea } from '../welcome/drop-area.tsx';
import styles from './workspace.module.css';

/** The checked rows, with the notices above them and the problems below. */
export function RowsAndProblems(): ReactNode {
  const hasData = useStudio((state) => shownTable(state) !== undefined);
  return (
    <div className={styles.stack}>
      <Notices />
      {hasData ? (
        <Group orientation="vertical" className={styles.view}>
          <Panel minSize={140}>
            <Boundary>
              <RowsPanel />
            </Boundary>
          </Panel>
          <Divider label="Resize the problems panel" />
          <Panel defaultSize="33%" minSize={44}>
            <Boundary>
              <ProblemsPanel />
            </Boundary>
          </Panel>
        </Group>
      ) : (
        <div className={styles.invitation}>
          <DropArea title="Drop a data file to check it against this schema" />
        </div>
      )}
    </div>
  );
}
