import type { Span } from '@schema-studio/schema';
import { ChevronLeft } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { YamlEditor } from '../../editor/yaml-editor.tsx';
import { Lock } from '../../inspector/form/parts.tsx';
import { FormScopeContext } from '../../inspector/form/unfinished.ts';
import styles from '../../inspector/inspector.module.css';
import { useSelectionKey } from '../../inspector/inspector.tsx';
import { SchemaErrors } from '../../inspector/schema-errors.tsx';
import { select, useStudio } from '../../state/index.ts';
import { IconButton, Segmented } from '../../ui/index.ts';
import type { MappingModel } from '../use-mapping.ts';
import { FieldForm } from './field-form.tsx';
import { MappingForm } from './mapping-form.tsx';

export type Mode = 'form' | 'yaml';

const modes = [
  { value: 'form', label: 'Form' },
  { value: 'yaml', label: 'YAML' },
] as const;

interface MappingInspectorProps {
  readonly model: MappingModel;
  readonly mode: Mode;
  onMode(mode: Mode): void;
}

/** The selected column's field or, with none selected, the whole mapping. */
export function MappingInspector({ model, mode, onMode }: MappingInspectorProps): ReactNode {
  const [cursorSpan, setCursorSpan] = useState<Span>();
  const selectionKey = useSelectionKey();
  const validSchema = useStudio((state) => state.validSchema);
  const isBroken = useStudio(({ loaded }) => Boolean(loaded?.diagnostics.length));
  const selection = useStudio((state) => state.selection);
  const target = model.targets.find(({ name }) => name === selection);

  const heading = useRef<HTMLHeadingElement>(null);
  // The button that led to another form has gone with the old one.
  useEffect(() => {
    if (selectionKey > 0 && document.activeElement === document.body) heading.current?.focus();
  }, [selectionKey]);

  return (
    <section aria-label="Inspector" className={styles.inspector}>
      <header className={styles.header}>
        {target && (
          <IconButton icon={ChevronLeft} size="small" label="Back to the whole mapping" onPress={() => select(null)} />
        )}
        <h2 ref={heading} tabIndex={-1} title={target?.name}>
          {target?.name ?? 'Whole mapping'}
        </h2>
        <Segmented
          label="Schema view"
          options={modes}
          value={mode}
          onChange={(chosen) => {
            onMode(chosen);
            setCursorSpan(undefined);
          }}
        />
      </header>
      {mode === 'yaml' && <YamlEditor cursorSpan={cursorSpan} />}
      <SchemaErrors
        isInForm={mode === 'form'}
        onShow={({ from, to }) => {
          onMode('yaml');
          setCursorSpan({ from, to });
        }}
      />
      {mode === 'form' && validSchema && (
        <div key={selectionKey} className={styles.scroller}>
          <FormScopeContext value={{ view: 'mapping', column: target?.name ?? null }}>
            <Lock isLocked={isBroken} className={styles.form}>
              {target ? (
                <FieldForm validSchema={validSchema} model={model} target={target} />
              ) : (
                <MappingForm validSchema={validSchema} model={model} />
              )}
            </Lock>
          </FormScopeContext>
        </div>
      )}
    </section>
  );
}
