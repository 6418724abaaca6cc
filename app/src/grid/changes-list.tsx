import { type Correction, inFileOrder } from '@schema-studio/engine';
import { counted } from '@schema-studio/schema';
import { Download, Pencil } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { correctionsOf, downloadChanges, revertCorrections } from '../state/corrections.ts';
import { useStudio } from '../state/index.ts';
import { Button, Popover } from '../ui/index.ts';
import { shortText } from './cell-text.ts';
import styles from './rows-panel.module.css';

const shownAtOnce = 100;

function Change({ change }: { readonly change: Correction }): ReactNode {
  const name = useStudio(({ data }) => data?.table.columns[change.column ?? -1]?.name);
  const { row } = change;
  const isRow = change.column === undefined;
  return (
    <li>
      <span className={styles.muted}>Row {row}</span>
      {isRow ? (
        <span>Left out</span>
      ) : (
        <span>
          <strong>{name}</strong> <span className={styles.muted}>{shortText(change.old.text)} →</span>{' '}
          {shortText(change.new.text)}
        </span>
      )}
      <Button
        variant="link"
        size="small"
        aria-label={isRow ? `Bring back row ${row}` : `Revert ${name} in row ${row}`}
        onPress={() => revertCorrections([change])}
      >
        {isRow ? 'Bring back' : 'Revert'}
      </Button>
    </li>
  );
}

/** The count of edited cells and left-out rows, which opens their list. */
export function ChangesList(): ReactNode {
  const corrections = useStudio(correctionsOf);
  const [limit, setLimit] = useState(shownAtOnce);
  if (corrections.length === 0) return null;
  const trigger = (
    <Button variant="link">
      <Pencil size={13} aria-hidden />
      {counted(corrections.length, 'change')}
    </Button>
  );
  return (
    <Popover trigger={trigger} label="Changes to the file" placement="bottom end" className={styles.changes}>
      <p className={styles.muted}>
        These are in every download, until you close the file. The file itself is not changed.
      </p>
      <ul>
        {inFileOrder(corrections)
          .slice(0, limit)
          .map((change) => (
            <Change key={`${change.row} ${change.column}`} change={change} />
          ))}
      </ul>
      <div className={styles.actions}>
        <Button onPress={downloadChanges}>
          <Download size={14} aria-hidden />
          Download the changes
        </Button>
        {corrections.length > limit && (
          <Button variant="quiet" onPress={() => setLimit(limit + shownAtOnce)}>
            Show more
          </Button>
        )}
        <Button variant="quiet" onPress={() => revertCorrections(corrections)}>
          Revert all
        </Button>
      </div>
    </Popover>
  );
}
