import type { Problem, SureFixes } from '@schema-studio/engine';
import { counted } from '@schema-studio/schema';
import { WandSparkles } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { isStale, undo, useEngineQuery, useStudio } from '../state/index.ts';
import { Button, Dialog, Spinner } from '../ui/index.ts';
import { applyFix, canFix } from './actions.ts';
import { Changes } from './changes.tsx';
import styles from './fixes.module.css';
import { subjectOf } from './problem-text.ts';

const problemsShown = 6;

function Remaining({ problems }: { readonly problems: readonly Problem[] }): ReactNode {
  if (problems.length === 0) return <p>No problem is left.</p>;
  return (
    <>
      <h3>Left for you</h3>
      <ul className={styles.remaining}>
        {problems.slice(0, problemsShown).map((problem) => (
          <li key={problem.id}>
            <span>
              <strong>{subjectOf(problem)}</strong> {problem.message}
            </span>
            {problem.unit === 'rows' && <span className={styles.rows}>{counted(problem.count, 'row')}</span>}
          </li>
        ))}
        {problems.length > problemsShown && <li>and {counted(problems.length - problemsShown, 'more problem')}</li>}
      </ul>
      <p className={styles.hint}>
        These have no sure fix. Choose one under a problem's Fix, or double-click a cell in the grid to correct it.
      </p>
    </>
  );
}

function Summary({ done, onClose }: { readonly done: SureFixes; onClose(): void }): ReactNode {
  const problems = useStudio((state) => (isStale(state) ? undefined : state.result?.outcome.problems));
  const takeBack = (): void => {
    undo();
    onClose();
  };
  const footer = (
    <>
      <Button onPress={takeBack}>Undo</Button>
      <Button variant="primary" autoFocus onPress={onClose}>
        Done
      </Button>
    </>
  );
  return (
    <Dialog title={`Fixed ${counted(done.cells, 'cell')}`} footer={footer} onClose={onClose}>
      <div className={styles.summary}>
        {done.repairs.map((repair) => (
          <div key={`${repair.column} ${repair.label}`} className={styles.option}>
            <div>
              <strong>{repair.column}</strong> {repair.label}
              <Changes repair={repair} />
            </div>
            <span className={styles.rows}>{counted(repair.rows, 'row')}</span>
          </div>
        ))}
        <p className={styles.hint}>These are rules in the schema, so they fix the next file too.</p>
      </div>
      <div className={styles.summary}>{problems ? <Remaining problems={problems} /> : <Spinner />}</div>
    </Dialog>
  );
}

/** In a longer file, trying the repairs would hold up the profiles. */
const maxRowsToTrySoon = 100_000;

/** Shown while there are sure repairs. */
export function FixAll(): ReactNode {
  const hasBadValues = useStudio(
    ({ result }) => result?.table.partial === false && result.outcome.problems.some(({ unit }) => unit === 'rows'),
  );
  const isLong = useStudio(({ result }) => (result?.table.rowCount ?? 0) > maxRowsToTrySoon);
  const { data: sure, status } = useEngineQuery('fixAll', hasBadValues ? [] : undefined, isLong ? 'idle' : 'soon');
  const isCurrent = useStudio(canFix) && status === 'done';
  const [done, setDone] = useState<SureFixes>();
  return (
    <>
      {sure && sure.cells > 0 && !done && (
        <>
          <span className={styles.offer}>{counted(sure.cells, 'cell has', 'cells have')} a sure fix</span>
          <Button
            variant="primary"
            size="small"
            isDisabled={!isCurrent}
            onPress={() => applyFix(sure) && setDone(sure)}
          >
            <WandSparkles size={13} aria-hidden />
            Fix all
          </Button>
        </>
      )}
      {done && <Summary done={done} onClose={() => setDone(undefined)} />}
    </>
  );
}
