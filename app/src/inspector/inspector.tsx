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
import { Mistakes } from './mistakes.tsx';
import { findSelected, nameAfter } from './selection.ts';
import { TableForm } from './table/table-form.tsx';

type Mode = 'form' | 'yaml';

const modes = [
  { value: 'form', label: 'Form' },
  { value: 'yaml', label: 'YAML' },
] as const;

/** Keeps the selection on a field that is renamed, and counts how often it has gone to another, which resets the form. */
export function useSelectionTurn(): number {
  const [turn, setTurn] = useState(0);
  useEffect(() => {
    let followed: string | undefined;
    return useStudio.subscribe(({ good, selection, file }, before) => {
      if (file !== before.file || (selection !== before.selection && selection !== followed)) {
        followed = undefined;
        setTurn((count) => count + 1);
      } else if (selection !== null && good && before.good && good !== before.good) {
        followed = nameAfter(before.good.schema, good.schema, selection);
        if (followed !== selection) select(followed);
      }
    });
  }, []);
  return turn;
}

export function Inspector(): ReactNode {
  const [mode, setMode] = useState<Mode>('form');
  const [place, setPlace] = useState<Span>();
  const turn = useSelectionTurn();
  const good = useStudio((state) => state.good);
  const isBroken = useStudio(({ loaded }) => Boolean(loaded?.diagnostics.length));
  const selection = useStudio((state) => state.selection);
  const columns = useStudio(({ result }) => result?.outcome.columns);
  const table = useStudio(shownTable);

  const heading = useRef<HTMLHeadingElement>(null);
  // The button that led to another form, or removed its column, has gone with the old form.
  useEffect(() => {
    if (turn > 0 && document.activeElement === document.body) heading.current?.focus();
  }, [turn]);

  const selected = good && selection !== null ? findSelected(good.schema, selection, columns) : undefined;
  const name =
    selected?.name ?? [...(columns ?? []), ...(table?.columns ?? [])].find((one) => one.name === selection)?.name;
  const outer = selected?.outer ?? null;
  const mistakes = (
    <Mistakes
      isInForm={mode === 'form'}
      onShow={({ from, to }) => {
        setMode('yaml');
        setPlace({ from, to });
      }}
    />
  );

  return (
    <section aria-label="Inspector" className={styles.inspector}>
      <header className={styles.header}>
        {name !== undefined && (
          <IconButton
            icon={ChevronLeft}
            size="small"
            label={`Back to ${outer ?? 'the table'}`}
            onPress={() => select(outer)}
          />
        )}
        <h2 ref={heading} tabIndex={-1} title={name}>
          {name ?? 'Whole table'}
        </h2>
        <Segmented
          label="Schema view"
          options={modes}
          value={mode}
          onChange={(chosen) => {
            setMode(chosen);
            setPlace(undefined);
          }}
        />
      </header>
      {mode === 'yaml' && <YamlEditor place={place} />}
      {mistakes}
      {mode === 'form' && good && (
        <div key={turn} className={styles.scroller}>
          <FormScopeContext value={{ view: 'checks', column: name ?? null }}>
            <Lock isLocked={isBroken} className={styles.form}>
              {selected && <ColumnForm good={good} selected={selected} />}
              {!selected && name !== undefined && <UndeclaredColumn schema={good.schema} name={name} />}
              {name === undefined && <TableForm good={good} />}
            </Lock>
          </FormScopeContext>
        </div>
      )}
    </section>
  );
}
