import type { ReactNode } from 'react';
import { Group, Panel } from 'react-resizable-panels';
import { Divider, ErrorBoundary } from '../ui/index.ts';
import { ChangesPanel } from './changes-panel.tsx';
import { DriftPanel } from './drift-panel.tsx';

/** Side by side, so that accepting drift shows at once which producers or consumers it would break. */
export function CompareView(): ReactNode {
  return (
    <Group>
      <Panel minSize={360}>
        <ErrorBoundary>
          <DriftPanel />
        </ErrorBoundary>
      </Panel>
      <Divider label="Resize the two comparisons" />
      <Panel minSize={440}>
        <ErrorBoundary>
          <ChangesPanel />
        </ErrorBoundary>
      </Panel>
    </Group>
  );
}
