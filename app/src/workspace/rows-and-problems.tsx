import { type ReactNode, useEffect, useRef } from 'react';
import { Group, Panel, usePanelRef } from 'react-resizable-panels';
import { RowsPanel } from '../grid/rows-panel.tsx';
import { DropArea } from '../intake/drop-area.tsx';
import { Notices } from '../notices/notices.tsx';
import { ProblemsPanel } from '../problems/problems-panel.tsx';
import { shownTable, useStudio } from '../state/index.ts';
import { DeferredRender, Divider, ErrorBoundary } from '../ui/index.ts';
import styles from '../ui/layout.module.css';

const [expandedSize, collapsedSize] = ['33%', '140px'];

/** The problems take little room while there are none, until the user gives them a size. */
function Panels(): ReactNode {
  const hasProblems = useStudio((state) => Boolean(state.result?.outcome.problems.length));
  const isChecked = useStudio((state) => state.result !== undefined);
  const problems = usePanelRef();
  const isSizedByUser = useRef(false);
  useEffect(() => {
    if (isChecked && !isSizedByUser.current) problems.current?.resize(hasProblems ? expandedSize : collapsedSize);
  }, [hasProblems, isChecked, problems]);
  return (
    <Group
      orientation="vertical"
      onLayoutChanged={(_, { isUserInteraction }) => {
        isSizedByUser.current ||= isUserInteraction;
      }}
      className={styles.view}
    >
      <Panel minSize={140}>
        <ErrorBoundary>
          <RowsPanel />
        </ErrorBoundary>
      </Panel>
      <Divider label="Resize the problems panel" />
      <Panel panelRef={problems} defaultSize={collapsedSize} minSize={44} groupResizeBehavior="preserve-pixel-size">
        <ErrorBoundary>
          <DeferredRender>
            <ProblemsPanel />
          </DeferredRender>
        </ErrorBoundary>
      </Panel>
    </Group>
  );
}

/** The notices, and below them the children, or an invitation if there is no data. */
export function DataPane({ children }: { readonly children: ReactNode }): ReactNode {
  const hasData = useStudio((state) => shownTable(state) !== undefined);
  return (
    <div className={styles.stack}>
      <Notices />
      {hasData ? (
        children
      ) : (
        <div className={styles.invitation}>
          <DropArea title="Drop a data file to check it against this schema" />
        </div>
      )}
    </div>
  );
}

/** The checked rows, with the notices above them and the problems below. */
export function RowsAndProblems(): ReactNode {
  return (
    <DataPane>
      <Panels />
    </DataPane>
  );
}
