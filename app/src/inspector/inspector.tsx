import type { Span } from '@schema-studio/schema';
import { ChevronLeft } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { YamlEditor } from '../editor/yaml-editor.tsx';
import { select, shownTable, useStudio } from '../state/index.ts';
import { IconButton, Segmented } from '../ui/index.ts';
import { ColumnForm } from './column/column-form.tsx';
import { UndeclaredColumn } from './column/undeclared-column.tsx';
import { Lock } from './form/parts.tsx';
import { FormScopeContext } from './form/unfinished.ts';
import styles from './inspector.module.css';
import { type Mode, useInspectorRequests } from './requests.ts';
import { SchemaErrors } from './schema-errors.tsx';
import { findSelected, nameAfter } from './selection.ts';
import { useSelectedColumns } from './several/selected-columns.ts';
import { SeveralColumnsForm } from './several/several-columns-form.tsx';
import { TableForm } from './table/table-form.tsx';

const modes = [
  { value: 'form', label: 'Form' },
  { value: 'yaml', label: 'YAML' },
] as const;

/** Keeps the selection on a renamed field. Returns a key that changes with any other selection, to reset the form. */
export function useSelectionKey(): number {
  const [selectionKey, setSelectionKey] = useState(0);
  useEffect(() => {
    let followed: string | undefined;
    return useStudio.subscribe(({ validSchema, selection, file }, before) => {
      if (file !== before.file || (selection !== before.selection && selection !== followed)) {
        followed = undefined;
        setSelectionKey((count) => count + 1);
      } else if (selection !== null && validSchema && before.validSchema && validSchema !== before.validSchema) {
        followed = nameAfter(before.validSchema.schema, validSchema.schema, selection);
        if (followed !== selection) select(followed);
      }
    });
  }, []);
  return selectionKey;
}

export function Inspector(): ReactNode {
  const [mode, setMode] = useState<Mode>('form');
  const [cursorSpan, setCursorSpan] = useState<Span>();
  const selectionKey = useSelectionKey();
  const validSchema = useStudio((state) => state.validSchema);
  const isBroken = useStudio(({ loaded }) => Boolean(loaded?.diagnostics.length));
  const selection = useStudio((state) => state.selection);
  const columns = useStudio(({ result }) => result?.outcome.columns);
  const table = useStudio(shownTable);
  const selectedNames = useSelectedColumns();
  const isSeveral = selectedNames.length > 1;
  const panel = useRef<HTMLElement>(null);
  useInspectorRequests(panel, mode, setMode);

  const heading = useRef<HTMLHeadingElement>(null);
  // The button that led to another form, or removed its column, has gone with the old form.
  useEffect(() => {
    if (selectionKey > 0 && document.activeElement === document.body) heading.current?.focus();
  }, [selectionKey]);

  const selected = validSchema && selection !== null ? findSelected(validSchema.schema, selection, columns) : undefined;
  const name =
    selected?.name ?? [...(columns ?? []), ...(table?.columns ?? [])].find((one) => one.name === selection)?.name;
  const outer = isSeveral ? null : (selected?.outer ?? null);
  const schemaErrors = (
    <SchemaErrors
      isInForm={mode === 'form'}
      onShow={({ from, to }) => {
        setMode('yaml');
        setCursorSpan({ from, to });
      }}
    />
  );

  return (
    <section ref={panel} aria-label="Inspector" className={styles.inspector}>
      <header className={styles.header}>
        {name !== undefined && (
          <IconButton
            icon={ChevronLeft}
            size="small"
            label={`Back to ${outer ?? 'the table'}`}
            onPress={() => select(outer)}
          />
        )}
        <h2 ref={heading} tabIndex={-1} title={isSeveral ? undefined : name}>
          {isSeveral ? `${selectedNames.length} columns` : (name ?? 'Whole table')}
        </h2>
        <Segmented
          label="Schema view"
          options={modes}
          value={mode}
          onChange={(chosen) => {
            setMode(chosen);
            setCursorSpan(undefined);
          }}
        />
      </header>
      {mode === 'yaml' && <YamlEditor cursorSpan={cursorSpan} />}
      {schemaErrors}
      {mode === 'form' && validSchema && (
        <div key={selectionKey} data-part="form" className={styles.scroller}>
          <FormScopeContext value={{ view: 'checks', column: name ?? null }}>
            <Lock isLocked={isBroken} className={styles.form}>
              {isSeveral && <SeveralColumnsForm validSchema={validSchema} names={selectedNames} />}
              {!isSeveral && selected && <ColumnForm validSchema={validSchema} selected={selected} />}
              {!isSeveral && !selected && name !== undefined && (
                <UndeclaredColumn schema={validSchema.schema} name={name} />
              )}
              {!isSeveral && name === undefined && <TableForm validSchema={validSchema} />}
            </Lock>
          </FormScopeContext>
        </div>
      )}
    </section>
  );
}
