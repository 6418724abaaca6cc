import { lazy, type ReactNode, Suspense, useDeferredValue } from 'react';
import { useDialog } from './header/dialogs.ts';
import { Intake } from './intake/intake.tsx';
import { useTableChoice } from './intake/table-choice.ts';
import { shownTable, useStudio } from './state/store.ts';
import layout from './ui/layout.module.css';
import { Toasts } from './ui/toasts.tsx';
import { Welcome } from './welcome/welcome.tsx';
import { Tasks } from './workspace/tasks.tsx';

const Workspace = lazy(async () => ({ default: (await import('./workspace/workspace.tsx')).Workspace }));
const TableChoiceDialog = lazy(async () => ({
  default: (await import('./intake/table-choice-dialog.tsx')).TableChoiceDialog,
}));
const KeyboardDialogs = lazy(async () => ({
  default: (await import('./palette/keyboard-dialogs.tsx')).KeyboardDialogs,
}));

export function App(): ReactNode {
  const hasWork = useStudio((state) => Boolean(state.file ?? shownTable(state) ?? state.crash));
  const isHome = useStudio((state) => state.isHome);
  // Deferred, so that the first screen stays until the workspace's code has come.
  const showsWork = useDeferredValue(hasWork && !isHome);
  const choice = useTableChoice((state) => state.choice);
  const dialog = useDialog((state) => state.open);
  return (
    <>
      <Intake />
      <div className={layout.stack}>
        <div className={layout.screen}>
          <Suspense>{showsWork ? <Workspace /> : <Welcome hasWork={hasWork && isHome} />}</Suspense>
        </div>
        <Toasts />
      </div>
      {/* Loaded with the workspace, so that nothing typed straight after Ctrl+K lands in a form. */}
      <Suspense>{(showsWork || dialog) && <KeyboardDialogs isInWorkspace={showsWork} />}</Suspense>
      <Suspense>{choice && <TableChoiceDialog key={choice.fileName} choice={choice} />}</Suspense>
      <Tasks />
    </>
  );
}
