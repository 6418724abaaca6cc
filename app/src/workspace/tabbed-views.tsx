import { type ComponentType, type ReactNode, useEffect } from 'react';
import { type Key, Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import { ColumnsPanel } from '../columns/columns-panel.tsx';
import { RowsPanel } from '../grid/rows-panel.tsx';
import { Inspector } from '../inspector/inspector.tsx';
import { ProblemsPanel } from '../problems/problems-panel.tsx';
import { setView, useStudio } from '../state/index.ts';
import { classNames, ErrorBoundary } from '../ui/index.ts';
import layout from '../ui/layout.module.css';
import { type PanelTab, showTab, usePanelTab } from '../ui/one-column.ts';
import { DataPane } from './rows-and-problems.tsx';
import styles from './tabbed-views.module.css';
import { ViewContent } from './view-content.tsx';
import { views } from './views.ts';

function Rows(): ReactNode {
  return (
    <DataPane>
      <div className={layout.view}>
        <RowsPanel />
      </div>
    </DataPane>
  );
}

const panels: readonly { readonly id: PanelTab; readonly label: string; readonly Content: ComponentType }[] = [
  { id: 'columns', label: 'Columns', Content: ColumnsPanel },
  { id: 'rows', label: 'Rows', Content: Rows },
  { id: 'problems', label: 'Problems', Content: ProblemsPanel },
  { id: 'inspector', label: 'Schema', Content: Inspector },
];

const otherViews = views.filter(({ id }) => id !== 'checks');

function choose(key: Key): void {
  const panel = panels.find(({ id }) => id === key);
  if (panel) showTab(panel.id);
  setView(otherViews.find(({ id }) => id === key)?.id ?? 'checks');
}

/** The workspace in one column: a tab for each panel of the Checks view, and for each other view. */
export function TabbedViews(): ReactNode {
  const view = useStudio((state) => state.view);
  const tab = usePanelTab((state) => state.tab);
  // A click on a problem asks for its rows.
  const problem = useStudio((state) => state.filter.problem);
  useEffect(() => {
    if (problem !== undefined) showTab('rows');
  }, [problem]);
  return (
    <Tabs selectedKey={view === 'checks' ? tab : view} onSelectionChange={choose} className={styles.tabs}>
      <TabList aria-label="Panels" className={styles.list}>
        {[...panels, ...otherViews].map(({ id, label }) => (
          <Tab key={id} id={id} className={styles.tab}>
            {label}
          </Tab>
        ))}
      </TabList>
      {panels.map(({ id, Content }) => (
        <TabPanel key={id} id={id} shouldForceMount={view === 'checks'} className={styles.panel}>
          <ErrorBoundary>
            <Content />
          </ErrorBoundary>
        </TabPanel>
      ))}
      {otherViews.map(({ id }) => (
        <TabPanel key={id} id={id} className={classNames(styles.panel, styles.stacked)}>
          <ViewContent view={id} />
        </TabPanel>
      ))}
    </Tabs>
  );
}
