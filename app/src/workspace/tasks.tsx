import type { ReactNode } from 'react';
import { ProgressBar } from 'react-aria-components';
import { useStudio } from '../state/store.ts';
import { Button } from '../ui/button.tsx';
import { Spinner } from '../ui/spinner.tsx';
import { useDelayedFlag } from '../ui/use-delayed-flag.ts';
import styles from './tasks.module.css';

/** Long work, each with its progress and a way to cancel it. */
export function Tasks(): ReactNode {
  const tasks = useStudio((state) => state.tasks);
  if (!useDelayedFlag(tasks.length > 0, 250)) return null;
  return (
    <section aria-label="Work in progress" className={styles.tasks}>
      {tasks.map(({ id, label, progress, cancel }) => (
        <div key={id} className={styles.task}>
          <ProgressBar
            aria-label={label}
            value={progress}
            maxValue={1}
            isIndeterminate={progress === undefined}
            className={styles.progress}
          >
            {({ percentage, valueText }) => (
              <>
                <span className={styles.label}>{label}…</span>
                {progress === undefined ? (
                  <Spinner />
                ) : (
                  <>
                    <span>{valueText}</span>
                    <div className={styles.track}>
                      <div className={styles.fill} style={{ width: `${percentage}%` }} />
                    </div>
                  </>
                )}
              </>
            )}
          </ProgressBar>
          <Button onPress={cancel}>Cancel</Button>
        </div>
      ))}
    </section>
  );
}
