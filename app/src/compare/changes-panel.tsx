import {
  describeDiagnostic,
  diffSchemas,
  loadSchema,
  type SchemaChange,
  summariseChanges,
} from '@schema-studio/schema';
import { ArrowLeftRight } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { baseName } from '../state/file-names.ts';
import { findAmong, isEditable, schemaName, useStudio } from '../state/index.ts';
import { Button, EmptyState, IconButton, Select } from '../ui/index.ts';
import panel from '../ui/panel.module.css';
import { type Baseline, chooseBaseline, swapSides, useComparison } from './baseline.ts';
import styles from './compare.module.css';
import { Finding, Findings } from './finding.tsx';
import { pickBaseline } from './pick-baseline.ts';
import { useBaselines } from './use-baselines.ts';

function ChangeRow({ change }: { readonly change: SchemaChange }): ReactNode {
  const { kind, column, message, breaks, judged, inSource } = change;
  return (
    <Finding kind={kind} column={column} message={message} inSource={inSource}>
      {breaks.length === 0 && <span className={styles.mark}>Safe</span>}
      {breaks.map((party) => (
        <span key={party} className={styles.mark} data-tone={judged ? 'error' : 'warning'}>
          {judged ? 'Breaks' : 'May break'} {party}
        </span>
      ))}
    </Finding>
  );
}

function Changes({ baseline: { files } }: { readonly baseline: Baseline }): ReactNode {
  const schema = useStudio((state) => state.validSchema?.schema);
  const schemas = useStudio((state) => state.schemas);
  const isCurrent = useStudio(isEditable);
  const isSwapped = useComparison((state) => state.isSwapped);
  const { file = '', text = '' } = files[0] ?? {};
  const other = useMemo(() => {
    const find: ReturnType<typeof findAmong> = (path) => {
      const own = files.find((one) => one.file === baseName(path));
      return own ? { id: own.file, text: own.text } : findAmong(schemas)(path);
    };
    return loadSchema(text, { file, find });
  }, [files, file, text, schemas]);

  if (!schema) return <EmptyState title="The current schema has errors">Fix them in the Checks view.</EmptyState>;
  if (!other.schema) {
    return (
      <EmptyState tone="error" title="The other schema cannot be read">
        {other.diagnostics.slice(0, 1).map((diagnostic) => describeDiagnostic(file, diagnostic))}
      </EmptyState>
    );
  }
  const changes = isSwapped ? diffSchemas(schema, other.schema) : diffSchemas(other.schema, schema);
  const isBreaking = ({ breaks }: SchemaChange): number => Number(breaks.length > 0);
  return (
    <>
      {!isCurrent && <p className={styles.summary}>The YAML has errors, so its last valid version is compared.</p>}
      {changes.length === 0 ? (
        <p className={styles.summary}>
          No changes between these two schemas. This side compares their rules, not the data.
        </p>
      ) : (
        <>
          <p className={styles.summary}>{summariseChanges(changes)}</p>
          <Findings
            items={changes.toSorted((one, another) => isBreaking(another) - isBreaking(one))}
            row={(change, index) => <ChangeRow key={index} change={change} />}
          />
          <p className={styles.legend}>
            Producers break when data that passed now fails; consumers, when what they relied on no longer holds.
          </p>
        </>
      )}
    </>
  );
}

export function ChangesPanel(): ReactNode {
  const baselines = useBaselines();
  const { chosen, isSwapped } = useComparison();
  const name = useStudio(schemaName);
  const baseline = baselines.find(({ id }) => id === chosen) ?? baselines[0];
  return (
    <section aria-label="Changes to the schema" className={panel.panel}>
      <div className={panel.bar}>
        <h2>Changes to the schema</h2>
      </div>
      {baseline ? (
        <>
          <div className={styles.sides}>
            <span>{isSwapped ? `From ${name} to` : 'From'}</span>
            <Select
              label="Compare with"
              hideLabel
              options={baselines.map(({ id, label, description }) => ({ value: id, label, description }))}
              value={baseline.id}
              onChange={chooseBaseline}
              className={styles.choice}
            />
            {!isSwapped && <span>to {name}</span>}
            <IconButton icon={ArrowLeftRight} label="Swap old and new" onPress={swapSides} />
            <Button variant="link" onPress={pickBaseline} className={styles.last}>
              Choose a file…
            </Button>
          </div>
          <Changes baseline={baseline} />
        </>
      ) : (
        <EmptyState title="No schema is open" />
      )}
    </section>
  );
}
