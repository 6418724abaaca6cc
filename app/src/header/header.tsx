import { Redo2, Search, Undo2 } from 'lucide-react';
import { lazy, type ReactNode, Suspense } from 'react';
import { ShareDialog } from '../share/share-dialog.tsx';
import { currentSchema, redo, setView, undo, useStudio } from '../state/index.ts';
import type { View } from '../state/store.ts';
import { setHome } from '../state/view.ts';
import { Button, IconButton, Segmented } from '../ui/index.ts';
import { withModifier } from '../ui/modifier-key.ts';
import { closeDialog, openDialog, useDialog } from './dialogs.ts';
import { FileMenu } from './file-menu.tsx';
import styles from './header.module.css';
import { HelpMenu } from './help-menu.tsx';
import { SchemaMenu } from './schema-menu.tsx';
import { Verdict } from './verdict.tsx';

const ExportDialog = lazy(async () => ({ default: (await import('../export/export-dialog.tsx')).ExportDialog }));

export interface ViewTab {
  readonly id: View;
  readonly label: string;
}

export function Header({ views }: { readonly views: readonly ViewTab[] }): ReactNode {
  const view = useStudio((state) => state.view);
  const canUndo = useStudio((state) => Boolean(currentSchema(state)?.history.past.length));
  const canRedo = useStudio((state) => Boolean(currentSchema(state)?.history.future.length));
  const canExport = useStudio((state) => state.validSchema !== undefined);
  const dialog = useDialog((state) => state.open);
  return (
    <header className={styles.header}>
      <div className={styles.side}>
        <h1>
          <button type="button" title="Go to the first screen" onClick={() => setHome(true)} className={styles.brand}>
            <img src={`${import.meta.env.BASE_URL}icon.svg`} alt="" width={22} height={22} />
            Schema Studio
          </button>
        </h1>
        <SchemaMenu />
        <FileMenu />
      </div>
      {views.length > 1 && (
        <Segmented
          label="View"
          options={views.map(({ id, label }) => ({ value: id, label }))}
          value={view}
          onChange={setView}
        />
      )}
      <div className={styles.side}>
        <Verdict />
        <div className={styles.icons}>
          <IconButton icon={Undo2} label="Undo" isDisabled={!canUndo} onPress={undo} />
          <IconButton icon={Redo2} label="Redo" isDisabled={!canRedo} onPress={redo} />
          <IconButton icon={Search} label={`Commands (${withModifier('K')})`} onPress={() => openDialog('palette')} />
          <HelpMenu />
        </div>
        <Button
          variant="primary"
          isDisabled={!canExport}
          onPress={() => openDialog('export')}
          className={styles.export}
        >
          Export
        </Button>
      </div>
      <Suspense>{dialog === 'export' && <ExportDialog onClose={closeDialog} />}</Suspense>
      {dialog === 'share' && <ShareDialog onClose={closeDialog} />}
    </header>
  );
}
