import type { Problem, QuickFix, RepairFix } from '@schema-studio/engine';
import { counted } from '@schema-studio/schema';
import { WandSparkles } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { VariantsDialog } from '../inspector/variants/variants-dialog.tsx';
import { leaveOutRows } from '../state/corrections.ts';
import { useEngineQuery, useStudio } from '../state/index.ts';
import { mapOnto, useHeaderFit, useMappingTarget } from '../state/supplier-mapping.ts';
import { navigateTo } from '../state/view.ts';
import { Button, Popover, Spinner } from '../ui/index.ts';
import { applyFix, canFix, showProblem } from './actions.ts';
import { ByHand } from './by-hand.tsx';
import { Changes } from './changes.tsx';
import styles from './fixes.module.css';
import { subjectOf } from './problem-text.ts';

function Section({ title, children }: { readonly title: string; readonly children: ReactNode }): ReactNode {
  return (
    <section aria-label={title} className={styles.section}>
      <h3>{title}</h3>
      {children}
    </section>
  );
}

interface RepairProps {
  readonly repair: RepairFix;
  readonly isDisabled: boolean;
  onApply(fix: QuickFix): void;
}

function Repair({ repair, isDisabled, onApply }: RepairProps): ReactNode {
  const action = repair.rows > 0 ? `Fix ${counted(repair.rows, 'row')}` : 'Apply';
  const isSure = repair.cautions.length === 0;
  return (
    <div className={styles.option}>
      <div>
        <strong>{repair.label}</strong>
        <Changes repair={repair} />
        {!isSure && <p className={styles.caution}>{repair.cautions.join(' ')}</p>}
      </div>
      <Button
        variant={isSure ? 'primary' : 'secondary'}
        size="small"
        aria-label={`${action}: ${repair.label}`}
        isDisabled={isDisabled}
        onPress={() => onApply(repair)}
      >
        {action}
      </Button>
    </div>
  );
}

interface OfferProps {
  readonly label: string;
  readonly hint: string;
  readonly action: string;
  readonly isDisabled?: boolean;
  onPress(): void;
}

function Offer({ label, hint, action, isDisabled, onPress }: OfferProps): ReactNode {
  return (
    <div className={styles.option}>
      <div>
        <strong>{label}</strong>
        <p className={styles.changes}>{hint}</p>
      </div>
      <Button
        variant="primary"
        size="small"
        aria-label={`${action}: ${label}`}
        isDisabled={isDisabled}
        onPress={onPress}
      >
        {action}
      </Button>
    </div>
  );
}

/** A file of another kind gets a mapping of its own; otherwise the current one is not finished. */
function MappingOffer({ problem, onClose }: Pick<OptionsProps, 'problem' | 'onClose'>): ReactNode {
  const target = useMappingTarget();
  const onto = useHeaderFit()?.isForeign ? target : undefined;
  const open = (): void => {
    onClose();
    if (onto) mapOnto(onto);
    else navigateTo('mapping', problem.column);
  };
  return (
    <Offer
      label={onto ? `Map the file to ${onto.name}` : 'Link a source to it in the mapping'}
      hint="A mapping says which column of the file fills each column of the schema."
      action="Map"
      onPress={open}
    />
  );
}

interface OptionsProps {
  readonly problem: Problem;
  onMerge(): void;
  onClose(): void;
}

function Options({ problem, onMerge, onClose }: OptionsProps): ReactNode {
  const { data, status, error } = useEngineQuery('fixes', [problem.id], 'now');
  const isDisabled = !useStudio(canFix);
  const isMapped = useStudio((state) => state.validSchema?.schema.mapping?.mode === 'replace');
  if (status === 'failed') return <p className={styles.message}>No fix could be worked out: {error}</p>;
  if (!data || status !== 'done')
    return (
      <p className={styles.message}>
        <Spinner /> Trying fixes on all rows…
      </p>
    );
  const { repairs, schemaChanges, rename, lacksMostColumns, valueTable, byHand, canMerge } = data;
  const closing = (action: () => unknown) => (): void => {
    onClose();
    action();
  };
  const apply = (fix: QuickFix): void => closing(() => applyFix(fix))();
  const openTable = (fix: QuickFix): void => {
    if (fix.edits.length === 0 || applyFix(fix)) navigateTo('mapping', problem.column);
  };
  const needsMapping = lacksMostColumns || (isMapped && problem.check === 'required' && !problem.inSource);
  const canRepair = repairs.length > 0 || valueTable !== undefined;
  const mergeLink = canMerge && (
    <Button variant="link" onPress={closing(onMerge)}>
      Merge variants…
    </Button>
  );
  return (
    <>
      {rename && (
        <Section title="Use the new name">
          <Offer
            label={rename.label}
            hint={rename.reason}
            action="Accept"
            isDisabled={isDisabled}
            onPress={() => apply(rename)}
          />
        </Section>
      )}
      {needsMapping && (
        <Section title={lacksMostColumns ? 'Most columns are missing' : 'Finish the mapping'}>
          <MappingOffer problem={problem} onClose={onClose} />
        </Section>
      )}
      {canRepair && (
        <Section title="Repair the values">
          {repairs.map((repair) => (
            <Repair key={repair.label} repair={repair} isDisabled={isDisabled} onApply={apply} />
          ))}
          {valueTable && (
            <Offer
              label={valueTable.label}
              hint="Enter the result for each of the file's values."
              action={valueTable.edits.length > 0 ? 'Add the table' : 'Open the table'}
              isDisabled={isDisabled}
              onPress={closing(() => openTable(valueTable))}
            />
          )}
          {mergeLink}
        </Section>
      )}
      {byHand.rows > 0 && (
        <Section title="Correct by hand">
          <ByHand
            fixes={data}
            onShow={closing(() => showProblem(problem))}
            onLeaveOut={closing(() => leaveOutRows(byHand.toLeaveOut))}
          />
          {!canRepair && mergeLink}
        </Section>
      )}
      {schemaChanges.length > 0 && (
        <Section title="Change the schema">
          {schemaChanges.map((fix) => (
            <Button key={fix.label} variant="link" isDisabled={isDisabled} onPress={() => apply(fix)}>
              {fix.label}
            </Button>
          ))}
        </Section>
      )}
      {!rename && !needsMapping && repairs.length + schemaChanges.length + byHand.rows === 0 && (
        <p className={styles.message}>There is no quick fix. Change the file, or the rule in the schema.</p>
      )}
    </>
  );
}

/** The fixes are worked out when it is pressed, since each is tried on all rows. */
export function FixButton({ problem }: { readonly problem: Problem }): ReactNode {
  const [isMerging, setMerging] = useState(false);
  const label = `Fix: ${subjectOf(problem)} ${problem.message}`;
  return (
    <>
      <Popover
        label={label}
        placement="top end"
        className={styles.options}
        trigger={
          <Button variant="link" aria-label={label} className={styles.fix}>
            <WandSparkles size={13} aria-hidden />
            Fix
          </Button>
        }
      >
        {(close) => <Options problem={problem} onMerge={() => setMerging(true)} onClose={close} />}
      </Popover>
      {isMerging && problem.column !== null && (
        <VariantsDialog column={problem.column} onClose={() => setMerging(false)} />
      )}
    </>
  );
}
