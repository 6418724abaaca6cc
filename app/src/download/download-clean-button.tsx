import { Download } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import { hasCaveat, isStale, useStudio } from '../state/index.ts';
import type { ButtonProps } from '../ui/button.tsx';
import { Button } from '../ui/index.ts';
import { cleanFileObstacle, downloadCleanFile } from './actions.ts';
import { cleanFileNote } from './clean-file.ts';
import styles from './download.module.css';

/** Beside the button is what the file would leave out, or why it cannot be written. */
export function DownloadCleanButton({ variant = 'primary', size }: Pick<ButtonProps, 'variant' | 'size'>): ReactNode {
  const result = useStudio((state) => state.result);
  const obstacle = useStudio(cleanFileObstacle);
  const stale = useStudio(isStale);
  const noteId = useId();
  if (!result) return null;
  const note = obstacle ?? cleanFileNote(result.outcome);
  return (
    <span className={styles.clean}>
      <Button
        variant={variant}
        size={size}
        isDisabled={stale || obstacle !== undefined}
        aria-describedby={note ? noteId : undefined}
        onPress={() => downloadCleanFile(result)}
      >
        <Download size={14} aria-hidden />
        Download the clean file
      </Button>
      {note && (
        <span id={noteId} className={styles.note}>
          {note}
        </span>
      )}
    </span>
  );
}

/** The last step, for a view that does not show the problems panel. It appears once no error is left. */
export function DownloadCleanBar(): ReactNode {
  const isClean = useStudio((state) => !hasCaveat(state) && state.result?.outcome.valid === true);
  if (!isClean) return null;
  return (
    <div className={styles.bar}>
      <span className={styles.note}>No errors are left.</span>
      <DownloadCleanButton size="small" />
    </div>
  );
}
