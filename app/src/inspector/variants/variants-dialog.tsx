import type { Cluster, Variants } from '@schema-studio/engine';
import { counted, formatCount } from '@schema-studio/schema';
import { type ReactNode, useState } from 'react';
import { edit, isEditable, isStale, useEngineQuery, useStudio } from '../../state/index.ts';
import { newKey } from '../../state/new-key.ts';
import { Button, Checkbox, ComboBox, Dialog, EmptyState, Spinner, toast } from '../../ui/index.ts';
import { type Choice, defaultChoice, replacementsOf } from './choices.ts';
import { ValueText } from './value-text.tsx';
import styles from './variants.module.css';

/** Each merged variant is a line of the schema, so a long list is worked through in parts. */
const clustersShown = 50;

const keyOf = (cluster: Cluster): string => cluster[0]?.value ?? '';

interface ClusterProps {
  readonly cluster: Cluster;
  readonly choice: Choice;
  onChange(choice: Choice): void;
}

function ClusterRow({ cluster, choice, onChange }: ClusterProps): ReactNode {
  const { target, ticked } = choice;
  const tick = (value: string, isTicked: boolean): void =>
    onChange({ target, ticked: isTicked ? [...ticked, value] : ticked.filter((other) => other !== value) });
  return (
    <fieldset aria-label={`Variants of ${keyOf(cluster)}`} className={styles.cluster}>
      <div className={styles.variants}>
        {cluster.map(({ value, count }) => (
          <Checkbox
            key={value}
            isSelected={value === target || ticked.includes(value)}
            isDisabled={value === target}
            onChange={(isTicked) => tick(value, isTicked)}
          >
            <ValueText text={value} /> <span className={styles.count}>{counted(count, 'row')}</span>
          </Checkbox>
        ))}
      </div>
      <ComboBox
        label="Merge into"
        allowsCustomValue
        mono
        options={cluster.map(({ value }) => ({ value, label: value }))}
        value={target}
        onChange={(value) => onChange({ target: value, ticked })}
      />
    </fieldset>
  );
}

function NoClusters({ found }: { readonly found: Variants | undefined }): ReactNode {
  if (!found)
    return (
      <EmptyState title="These values cannot be merged by a rule">
        That takes a declared text column, outside lists and groups. Its cells can be edited in the grid.
      </EmptyState>
    );
  const values = found.isComplete ? 'its' : 'its most frequent';
  return (
    <EmptyState title="No variants">
      Among {values} {counted(found.compared, 'value')}, no two are alike.
    </EmptyState>
  );
}

export function VariantsDialog({ column, onClose }: { readonly column: string; onClose(): void }): ReactNode {
  const { data: found, status, error } = useEngineQuery('variants', [column], 'now');
  const [chosen, setChosen] = useState<ReadonlyMap<string, Choice>>(new Map());
  const all = status === 'done' ? (found?.clusters ?? []) : [];
  const clusters = all.slice(0, clustersShown);
  const choiceFor = (cluster: Cluster): Choice => chosen.get(keyOf(cluster)) ?? defaultChoice(cluster);
  const replacements = replacementsOf(clusters.map(choiceFor));
  const tried = useEngineQuery('merge', replacements.length > 0 ? [column, replacements] : undefined);
  const isCurrent = useStudio((state) => isEditable(state) && !isStale(state));
  const merge = tried.status === 'done' && isCurrent ? tried.data : undefined;
  const isRefused = tried.status === 'done' && !tried.data;
  const apply = (): void => {
    if (!merge || !edit(merge.edits, newKey())) return;
    toast({
      message: `Merged ${counted(replacements.length, 'variant')} in ${counted(merge.rows, 'row')} of ${column}.`,
    });
    onClose();
  };
  const tickAll = (): void =>
    setChosen(
      new Map(clusters.map((one) => [keyOf(one), { ...choiceFor(one), ticked: one.map(({ value }) => value) }])),
    );
  const footer = (
    <>
      <span aria-live="polite" className={styles.outcome}>
        {merge && [`Changes ${counted(merge.rows, 'row')}.`, ...merge.cautions].join(' ')}
        {isRefused && 'A rule for this column would leave another without its source.'}
        {tried.error}
      </span>
      <Button onPress={onClose}>Cancel</Button>
      <Button variant="primary" isDisabled={!merge} onPress={apply}>
        {replacements.length > 0 ? `Merge ${counted(replacements.length, 'variant')}` : 'Merge'}
      </Button>
    </>
  );
  return (
    <Dialog title={`Merge variants of ${column}`} footer={clusters.length > 0 && footer} onClose={onClose}>
      {status === 'running' && (
        <p className={styles.lead}>
          <Spinner /> Comparing the values…
        </p>
      )}
      {status === 'idle' && <EmptyState title="No data">Open a data file to compare its values.</EmptyState>}
      {status === 'failed' && (
        <EmptyState title="The values could not be compared" tone="error">
          {error}
        </EmptyState>
      )}
      {status === 'done' && clusters.length === 0 && <NoClusters found={found} />}
      {clusters.length > 0 && (
        <>
          <p className={styles.lead}>
            Tick the spellings that mean the same.
            <Button variant="link" onPress={tickAll}>
              Tick all
            </Button>
          </p>
          {clusters.map((cluster) => (
            <ClusterRow
              key={keyOf(cluster)}
              cluster={cluster}
              choice={choiceFor(cluster)}
              onChange={(choice) => setChosen(new Map(chosen).set(keyOf(cluster), choice))}
            />
          ))}
          {all.length > clusters.length && (
            <p className={styles.lead}>
              These are the {clustersShown} largest of {formatCount(all.length)} clusters.
            </p>
          )}
          {found?.isComplete === false && (
            <p className={styles.lead}>Only the {formatCount(found.compared)} most frequent values were compared.</p>
          )}
        </>
      )}
    </Dialog>
  );
}
