import type { ReactNode } from 'react';
import { Group, Panel } from 'react-resizable-panels';
import { Boundary, Divider } from '../ui/index.ts';
import { ChangesPanel } from './changes-panel.tsx';
import { DriftPanel } from './drift-panel.tsx';

/** Side by side, so that accepting drift shows at once whom that would break. */
export function CompareView(): ReactNode {
  return (
    <Group>
      <Panel minSize={360}>
        <Boundary>
          <DriftPanel />
        </Boundary>
      </Panel>
      <Divider label="Resize the two comparisons" />
      <Panel minSize={440}>
        <Boundary>
          <ChangesPanel />
        </Boundary>
      </Panel>
    </Group>
  );
}
