import { type Column, messageOf, plainValueAt, quoted, removeColumn, renameColumn } from '@schema-studio/schema';
import { ArrowDown, ArrowUp, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { select, shownTable, useStudio } from '../../state/index.ts';
import type { ValidSchema } from '../../state/store.ts';
import { IconButton } from '../../ui/index.ts';
import { NameField } from '../form/name-field.tsx';
import { applyOrToast, tryEdit } from '../form/try-edit.ts';
import { listOf } from '../form/values.ts';
import styles from '../inspector.module.css';
import { useRefactoring } from './refactoring-dialog.tsx';

interface ColumnNameProps {
  readonly validSchema: ValidSchema;
  readonly column: Column;
  /** What is selected once the column is gone. */
  readonly outer: string | null;
  /** An optional field of which the file has no value, so that no link to the file is to be kept. */
  readonly isUnfilled: boolean;
}

function rename({ validSchema, column, isUnfilled }: ColumnNameProps, name: string): string | undefined {
  const state = useStudio.getState();
  const isTop = validSchema.schema.columns.includes(column);
  const inFile = shownTable(state)?.columns.map((one) => one.name) ?? [];
  const matched = state.result?.outcome.columns.find((one) => one.name === column.name)?.source;
  const known = isTop ? (matched ?? inFile.find((one) => one === column.name)) : isUnfilled ? undefined : column.name;
  const isDeclared = validSchema.schema.columns.some((one) => one.name === name);
  // A name takes precedence over an alias, so the column would take the other's values.
  if (isTop && known !== undefined && known !== name && inFile.includes(name) && !isDeclared)
    return `The file has another column ${quoted(name)}. To read that one, choose it as the source.`;
  try {
    return tryEdit(renameColumn(validSchema, column, name, known))?.message;
  } catch (error) {
    return messageOf(error);
  }
}

/** The name of a column or of a struct's field, and the buttons that move and remove it. */
export function ColumnName(props: ColumnNameProps): ReactNode {
  const { validSchema, column, outer } = props;
  const { dialog, propose } = useRefactoring();
  const list = column.origin.path.slice(0, -1);
  const from = Number(column.origin.path.at(-1));
  const last = listOf(plainValueAt(validSchema.document, list)).length - 1;
  const move = (to: number): unknown => applyOrToast([{ move: list, from, to }]);
  const remove = (): void =>
    propose({
      change: removeColumn(validSchema.schema, column),
      title: `Remove ${column.name}?`,
      lead: 'These refer to it, and would be removed with it:',
      confirm: 'Remove them all',
      onDone: () => select(outer),
    });
  return (
    <div className={styles.nameRow}>
      <NameField label="Name" className={styles.inline} value={column.name} onRename={(name) => rename(props, name)} />
      <IconButton icon={ArrowUp} label="Move up" isDisabled={from === 0} onPress={() => move(from - 1)} />
      <IconButton icon={ArrowDown} label="Move down" isDisabled={from >= last} onPress={() => move(from + 1)} />
      <IconButton icon={Trash2} label={outer === null ? 'Remove column' : 'Remove field'} onPress={remove} />
      {dialog}
    </div>
  );
}
