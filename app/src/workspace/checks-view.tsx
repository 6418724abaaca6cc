import type { ReactNode } from 'react';
import { Group, Panel } from 'react-resizable-panels';
import { ColumnsPanel } from '../columns/columns-panel.tsx';
import { Inspector } from '../inspector/inspector.tsx';
import { DeferredRender, Divider, ErrorBoundary } from '../ui/index.ts';
import { RowsAndProblems } from './rows-and-problems.tsx';

export function ChecksView(): ReactNode {
  const isNarrow = window.innerWidth < 1280;
  return (
    <Group>
      <Panel defaultSize={isNarrow ? 236 : 290} minSize={180} collapsible groupResizeBehavior="preserve-pixel-size">
        <ErrorBoundary>
          <DeferredRender>
            <ColumnsPanel />
          </DeferredRender>
        </ErrorBoundary>
      </Panel>
      <Divider label="Resize the columns panel" />
      <Panel minSize={300}>
        <RowsAndProblems />
      </Panel>
      <Divider label="Resize the inspector" />
      <Panel defaultSize={isNarrow ? 312 : 352} minSize={280} groupResizeBehavior="preserve-pixel-size">
        <ErrorBoundary>
          <DeferredRender>
            <Inspector />
          </DeferredRender>
        </ErrorBoundary>
      </Panel>
    </Group>
  );
}
