import { type ReactNode, useState } from 'react';
import { create } from 'zustand';
import { currentSchema, schemaName, shownTable, useStudio } from '../state/index.ts';
import { isNewFileRejected, mapOnto, useHeaderFit, useMappingTarget } from '../state/supplier-mapping.ts';
import { Button, EmptyState } from '../ui/index.ts';
import styles from './mapping-choice.module.css';

/** The pairs of a schema and a file for which the user has chosen to edit the schema itself. */
const useAllowed = create<{ readonly subjects: readonly string[] }>(() => ({ subjects: [] }));

const allow = (subject: string): void => useAllowed.setState(({ subjects }) => ({ subjects: [...subjects, subject] }));

/**
 * Links and transforms for another kind of file would make the schema fail the files that it is for. So this asks where they go,
 * before it shows its children.
 */
export function MappingChoice({ children }: { readonly children: ReactNode }): ReactNode {
  const fileName = useStudio((state) => shownTable(state)?.fileName);
  const subject = useStudio((state) => `${currentSchema(state)?.key} ${fileName}`);
  const name = useStudio(schemaName);
  const isMapping = useStudio(({ validSchema }) => validSchema?.schema.mapping?.mode === 'replace');
  const isAllowed = useAllowed(({ subjects }) => subjects.includes(subject));
  const fit = useHeaderFit();
  const target = useMappingTarget();
  const isRejected = useStudio(isNewFileRejected);
  const isChecked = useStudio(
    (state) => state.result?.file === state.file && state.result?.table === shownTable(state),
  );
  const isAtRisk = fit !== undefined && (isMapping ? fit.isForeign : fit.missing > 0 || isRejected);

  // Decided once for each file and schema, so that an edit on the board does not bring the question up.
  const [decided, setDecided] = useState({ subject, isChecked, asks: isAtRisk });
  if (decided.subject !== subject || (isChecked && !decided.isChecked))
    setDecided({ subject, isChecked, asks: isAtRisk });
  if (!decided.asks || !isAtRisk || isAllowed) return children;
  return (
    <EmptyState title={`${fileName} does not fit ${name} as it is`}>
      <p className={styles.reason}>
        {target && `A mapping in a new document leaves ${name} as it is. `}
        If you map the file in {name} itself, the files that pass it today may fail.
      </p>
      <div className={styles.choices}>
        {target && (
          <Button variant="primary" onPress={() => mapOnto(target)}>
            Map it to {target.name}
          </Button>
        )}
        <Button onPress={() => allow(subject)}>Edit {name} itself</Button>
      </div>
    </EmptyState>
  );
}
