import { ChevronDown, Download, FilePlus, FolderOpen, Link, WandSparkles, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { chooseFiles } from '../intake/take-files.ts';
import { downloadSchema } from '../saved/download.ts';
import { SavedSection } from '../saved/saved-section.tsx';
import { closeSchema, draftNewSchema, newSchema, schemaName, switchSchema, useStudio } from '../state/index.ts';
import { Button, Menu, MenuItem, MenuSection, MenuSeparator, toast } from '../ui/index.ts';
import { withModifier } from '../ui/modifier-key.ts';
import { openDialog } from './dialogs.ts';
import styles from './header.module.css';

const drafts = [
  { checks: 'safe', label: 'With safe checks', description: 'Only what the evidence supports' },
  { checks: 'tight', label: 'With tight checks', description: 'Also the bounds seen in this file' },
  { checks: 'none', label: 'With types only' },
] as const;

function close(file: string): void {
  toast({ message: `Closed ${file}.`, actions: [{ label: 'Reopen', run: closeSchema(file) }] });
}

export function SchemaMenu(): ReactNode {
  const files = useStudio(useShallow((state) => state.schemas.map(({ file }) => file)));
  const file = useStudio((state) => state.file);
  const name = useStudio((state) => (state.file === undefined ? 'No schema' : schemaName(state)));
  const hasData = useStudio((state) => state.data !== undefined);
  return (
    <Menu
      trigger={
        <Button aria-label={`Schema: ${name}`} className={styles.opener}>
          <span className={styles.clipped}>{name}</span>
          <ChevronDown size={14} aria-hidden />
        </Button>
      }
    >
      {files.length > 0 && (
        <>
          <MenuSection title="Open schemas" selectionMode="single" selectedKeys={file === undefined ? [] : [file]}>
            {files.map((each) => (
              <MenuItem key={each} id={each} label={each} onAction={() => switchSchema(each)} />
            ))}
          </MenuSection>
          <MenuSeparator />
        </>
      )}
      <SavedSection />
      <MenuItem icon={FolderOpen} label="Open or import a schema…" onAction={chooseFiles} />
      <MenuItem icon={FilePlus} label="New empty schema" onAction={newSchema} />
      {file !== undefined && (
        <>
          <MenuItem
            icon={Download}
            label="Download the YAML"
            description={withModifier('S')}
            onAction={downloadSchema}
          />
          <MenuItem icon={Link} label="Share a link…" onAction={() => openDialog('share')} />
          <MenuItem icon={X} label="Close this schema" onAction={() => close(file)} />
        </>
      )}
      {hasData && (
        <>
          <MenuSeparator />
          <MenuSection title="New draft from the data">
            {drafts.map(({ checks, ...words }) => (
              <MenuItem key={checks} icon={WandSparkles} {...words} onAction={() => void draftNewSchema(checks)} />
            ))}
          </MenuSection>
        </>
      )}
    </Menu>
  );
}
