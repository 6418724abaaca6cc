import { counted } from '@schema-studio/schema';
import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { applyOrToast } from '../../inspector/form/try-edit.ts';
import { unusedName } from '../../inspector/form/values.ts';
import { isEditable, select, useStudio } from '../../state/index.ts';
import { Button, IconButton } from '../../ui/index.ts';
import { makeColumns } from '../actions.ts';
import type { SourceLine } from '../source-lines.ts';
import styles from './board.module.css';

interface BoardFootProps {
  /** The source that is being linked. */
  readonly linking: string | undefined;
  readonly picked: readonly SourceLine[];
  onClear(): void;
}

function addColumn(): void {
  const taken = useStudio.getState().validSchema?.schema.columns.map(({ name }) => name) ?? [];
  const name = unusedName('new_column', taken);
  if (applyOrToast([{ insert: ['columns'], value: { name, type: 'string' } }])) select(name);
}

/** Says what can be done next, and acts on the sources that are ticked. */
export function BoardFoot({ linking, picked, onClear }: BoardFootProps): ReactNode {
  const isLocked = useStudio((state) => !isEditable(state));
  const make = async (where: 'here' | 'apart'): Promise<unknown> => (await makeColumns(picked, where)) && onClear();
  const hasPicked = linking === undefined && picked.length > 0;
  return (
    <div className={styles.foot} data-busy={linking !== undefined || hasPicked || undefined}>
      <p aria-live="polite">
        {linking !== undefined && (
          <>
            Choose the column for <strong>{linking}</strong>. With Shift it becomes a fallback; Esc cancels.
          </>
        )}
        {hasPicked && <strong>{counted(picked.length, 'source')} ticked</strong>}
        {linking === undefined &&
          !hasPicked &&
          'Drag a source to a column, or press Enter on it. Tick sources to make columns.'}
      </p>
      {hasPicked && (
        <>
          <Button size="small" variant="primary" isDisabled={isLocked} onPress={() => make('here')}>
            Add as columns
          </Button>
          <Button size="small" isDisabled={isLocked} onPress={() => make('apart')}>
            New schema of only these
          </Button>
          <IconButton icon={X} size="small" label="Untick all" onPress={onClear} />
        </>
      )}
      {linking === undefined && !hasPicked && (
        <Button variant="link" size="small" isDisabled={isLocked} onPress={addColumn}>
          <Plus size={13} aria-hidden />
          Add column
        </Button>
      )}
    </div>
  );
}
