import type { Drift, QuickFix } from '@schema-studio/engine';
import { counted } from '@schema-studio/schema';
import { ChevronDown } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { chooseFiles } from '../intake/take-files.ts';
import { edit, isEditable, isStale, select, setFilter, setView, useEngineQuery, useStudio } from '../state/index.ts';
import { Button, EmptyState, Menu, MenuItem, Spinner } from '../ui/index.ts';
import panel from '../ui/panel.module.css';
import styles from './compare.module.css';
import { Finding, Findings } from './finding.tsx';
import { refactoringFixes } from './refactoring-fixes.ts';

interface RowProps {
  readonly drift: Drift;
  /** A quick fix holds document paths, which are valid only for the text that was validated. */
  readonly isCurrent: boolean;
  accept(offer: QuickFix): void;
}

function OtherFixes({ drift, accept }: Omit<RowProps, 'isCurrent'>): ReactNode {
  const validSchema = useStudio((state) => state.validSchema);
  const { column, problem, fixes } = drift;
  const look = (): void => {
    if (problem !== undefined) setFilter({ rows: 'all', problem });
    select(column);
    setView('checks');
  };
  return (
    <>
      {[...fixes, ...(validSchema ? refactoringFixes(drift, validSchema) : [])]
        .slice(1)
        .map((offer: Drift['fixes'][number]) => (
          <MenuItem key={offer.label} label={offer.label} description={offer.caution} onAction={() => accept(offer)} />
        ))}
      <MenuItem label={problem === undefined ? 'Show it under Checks' : 'Show the rows'} onAction={look} />
    </>
  );
}

function DriftRow({ drift, isCurrent, accept }: RowProps): ReactNode {
  const validSchema = useStudio((state) => state.validSchema);
  const [first] = drift.fixes.length > 0 || !validSchema ? drift.fixes : refactoringFixes(drift, validSchema);
  return (
    <Finding {...drift} caution={drift.fixes[0]?.caution}>
      {first && (
        <Button size="small" isDisabled={!isCurrent} onPress={() => accept(first)} className={styles.accept}>
          {first.label}
        </Button>
      )}
      <Menu
        placement="bottom end"
        trigger={
          <Button size="small" variant="quiet" isDisabled={!isCurrent} aria-label={`More for ${drift.column}`}>
            <ChevronDown size={14} aria-hidden />
          </Button>
        }
      >
        <OtherFixes drift={drift} accept={accept} />
      </Menu>
    </Finding>
  );
}

function Drifts({ accept }: Pick<RowProps, 'accept'>): ReactNode {
  const hasData = useStudio((state) => state.data !== undefined);
  const hasSchema = useStudio((state) => state.validSchema !== undefined);
  const isMapped = useStudio((state) => state.validSchema?.schema.mapping?.mode === 'replace');
  const isSchemaValid = useStudio(isEditable);
  const isChecked = useStudio((state) => !isStale(state));
  const hasStopped = useStudio(({ checking }) => checking.status === 'failed' || checking.status === 'cancelled');
  const { data: drifts, status, error } = useEngineQuery('drift', hasData && hasSchema ? [] : undefined);
  if (!hasSchema) return <EmptyState title="There is no valid schema to compare with" />;
  if (!hasData) {
    return (
      <EmptyState title="No data file is open">
        Drop a new file to see how it differs from the schema.
        <Button variant="link" onPress={chooseFiles}>
          Choose a data file…
        </Button>
      </EmptyState>
    );
  }
  if (error !== undefined || hasStopped) {
    return (
      <EmptyState tone="error" title="The file could not be compared">
        {error ?? 'Its rows have not been checked.'}
      </EmptyState>
    );
  }
  const isFresh = isChecked && status === 'done';
  if (!drifts || (drifts.length === 0 && !isFresh)) {
    return (
      <EmptyState title="Comparing…">
        <Spinner />
      </EmptyState>
    );
  }
  if (drifts.length === 0) {
    return (
      <EmptyState tone="success" title="No drift">
        The file has the columns, types and categories that the schema expects.
        {isMapped && ' Sources that its mapping does not read are shown under Mapping.'}
      </EmptyState>
    );
  }
  const isCurrent = isSchemaValid && isFresh;
  return (
    <>
      <p className={styles.summary}>
        {counted(drifts.length, 'difference')}.{' '}
        {isSchemaValid ? 'Accepting one changes the schema.' : 'Fix the YAML before you accept any.'}
      </p>
      <Findings
        items={drifts}
        isStale={!isCurrent}
        row={(drift) => (
          <DriftRow key={`${drift.kind} ${drift.column} ${drift.problem}`} {...{ drift, isCurrent, accept }} />
        )}
      />
    </>
  );
}

export function DriftPanel(): ReactNode {
  const fileName = useStudio((state) => state.data?.file.name);
  const heading = useRef<HTMLHeadingElement>(null);
  const accept = ({ edits }: QuickFix): void => {
    // The button that has the focus is about to go.
    heading.current?.focus();
    // Each acceptance is a step of its own to undo.
    edit(edits, JSON.stringify(edits));
  };
  return (
    <section aria-label="Drift in the file" className={panel.panel}>
      <div className={panel.bar}>
        <h2 ref={heading} tabIndex={-1}>
          Drift in the file
        </h2>
        <span className={panel.note}>{fileName}</span>
      </div>
      <Drifts accept={accept} />
    </section>
  );
}
