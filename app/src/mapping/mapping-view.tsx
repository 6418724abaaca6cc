import { type ReactNode, useState } from 'react';
import { Group, Panel } from 'react-resizable-panels';
import { DownloadCleanBar } from '../download/download-clean-button.tsx';
import { RowsPanel } from '../grid/rows-panel.tsx';
import { Notices } from '../notices/notices.tsx';
import { ProblemsPanel } from '../problems/problems-panel.tsx';
import { select, shownTable, useStudio } from '../state/index.ts';
import { Divider, ErrorBoundary } from '../ui/index.ts';
import layout from '../ui/layout.module.css';
import { Board } from './board/board.tsx';
import { FlowBar } from './board/flow-bar.tsx';
import { MappingInspector, type Mode } from './forms/mapping-inspector.tsx';
import { MappingChoice } from './mapping-choice.tsx';
import { useDropWarning } from './use-drop-warning.ts';
import { useMapping } from './use-mapping.ts';

/** In a lower window the problems start hidden, to leave room for the rows. Each column shows its count anyway. */
const minHeightForProblems = 900;

function Panels(): ReactNode {
  const model = useMapping();
  const [mode, setMode] = useState<Mode>('form');
  const hasData = useStudio((state) => shownTable(state) !== undefined);
  const [showsProblems, setShowsProblems] = useState(window.innerHeight >= minHeightForProblems);
  const hasProblems = useStudio((state) => showsProblems && Boolean(state.result?.outcome.problems.length));
  const subject = useStudio((state) => `${state.file} ${shownTable(state)?.fileName}`);
  useDropWarning();
  const showWhole = (): void => {
    select(null);
    setMode('form');
  };
  const suggest = (): void => {
    model.setSuggesting(true);
    showWhole();
  };
  return (
    <Group>
      <Panel minSize={480}>
        <Group orientation="vertical">
          <Panel id="board" minSize={200}>
            <div className={layout.stack}>
              <FlowBar
                onShowSteps={showWhole}
                onSuggest={suggest}
                showsProblems={showsProblems}
                onShowProblems={setShowsProblems}
              />
              <ErrorBoundary>
                <Board key={subject} model={model} />
              </ErrorBoundary>
            </div>
          </Panel>
          {hasData && <Divider label="Resize the mapped rows" />}
          {hasData && (
            <Panel id="rows" defaultSize="50%" minSize={44}>
              <div className={layout.stack}>
                <Notices />
                <Group orientation="vertical" className={layout.view}>
                  <Panel id="grid" minSize={44}>
                    <ErrorBoundary>
                      <RowsPanel />
                    </ErrorBoundary>
                  </Panel>
                  {hasProblems && <Divider label="Resize the problems panel" />}
                  {hasProblems && (
                    <Panel id="problems" defaultSize="42%" minSize={44}>
                      <ErrorBoundary>
                        <ProblemsPanel />
                      </ErrorBoundary>
                    </Panel>
                  )}
                </Group>
                {!hasProblems && <DownloadCleanBar />}
              </div>
            </Panel>
          )}
        </Group>
      </Panel>
      <Divider label="Resize the inspector" />
      <Panel defaultSize={window.innerWidth < 1280 ? 328 : 384} minSize={300} groupResizeBehavior="preserve-pixel-size">
        <ErrorBoundary>
          <MappingInspector model={model} mode={mode} onMode={setMode} />
        </ErrorBoundary>
      </Panel>
    </Group>
  );
}

export function MappingView(): ReactNode {
  return (
    <MappingChoice>
      <Panels />
    </MappingChoice>
  );
}
