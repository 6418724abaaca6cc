import { counted, type Edit } from '@schema-studio/schema';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { makeDraft } from '../state/drafts.ts';
import { edit, isEditable, runTask, select, useStudio } from '../state/index.ts';
import { Button, Menu, MenuItem, MenuSection, MenuSeparator } from '../ui/index.ts';
import type { ColumnNode } from './column-nodes.ts';

const maxListed = 30;

function addNew(nodes: readonly ColumnNode[]): void {
  const taken = new Set(nodes.map(({ name }) => name));
  let name = 'new_column';
  for (let number = 2; taken.has(name); number++) name = `new_column_${number}`;
  if (edit([{ insert: ['columns'], value: { name, type: 'string' } }])) select(name);
}

/** Declares columns of the file with the types and checks that a draft would give them. */
async function declare(names: readonly string[]): Promise<void> {
  const { data, file } = useStudio.getState();
  if (!data) return;
  await runTask(
    { label: 'Drafting', failure: 'The column could not be declared', slot: 'draft' },
    async ({ signal }) => {
      const { document } = await makeDraft(data.table, data.read, signal);
      if (useStudio.getState().file !== file) return;
      const drafted = new Map(document.columns?.map((column) => [column.name, column]));
      const edits = names.map(
        (name): Edit => ({ insert: ['columns'], value: drafted.get(name) ?? { name, type: 'string' } }),
      );
      if (edit(edits)) select(names[0] ?? null);
    },
  );
}

export function AddColumn({ nodes }: { readonly nodes: readonly ColumnNode[] }): ReactNode {
  const isLocked = useStudio((state) => state.file !== undefined && !isEditable(state));
  const undeclared = nodes.filter(({ field }) => !field).map(({ name }) => name);
  const button = (
    <Button variant="link" isDisabled={isLocked} onPress={undeclared.length > 0 ? undefined : () => addNew(nodes)}>
      <Plus size={14} aria-hidden />
      Add column
    </Button>
  );
  if (undeclared.length === 0) return button;
  return (
    <Menu trigger={button}>
      <MenuItem label="New column" onAction={() => addNew(nodes)} />
      <MenuSeparator />
      <MenuSection title="In the file, not declared">
        {undeclared.length > 1 && (
          <MenuItem label={`All ${counted(undeclared.length, 'column')}`} onAction={() => void declare(undeclared)} />
        )}
        {undeclared.slice(0, maxListed).map((name) => (
          <MenuItem key={name} label={name} onAction={() => void declare([name])} />
        ))}
      </MenuSection>
    </Menu>
  );
}
