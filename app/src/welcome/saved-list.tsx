import { CircleAlert } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { expectFiles } from '../intake/take-files.ts';
import { isReadable } from '../saved/record.ts';
import { useSaved } from '../saved/status.ts';
import { useRecords } from '../saved/use-records.ts';
import { Button } from '../ui/button.tsx';
import { saveFile } from '../ui/save-file.ts';
import styles from './saved-list.module.css';
import { SavedRow, UnreadableRow } from './saved-row.tsx';
import welcome from './welcome.module.css';

const initiallyShown = 5;

function Failure(): ReactNode {
  const { problem, unrecovered } = useSaved();
  if (problem === undefined) return null;
  return (
    <div role="alert" className={styles.failure}>
      <CircleAlert size={14} aria-hidden />
      <p>{problem} Schemas are not saved here, so download what you want to keep.</p>
      {unrecovered.map(({ file, text }, index) => (
        <Button key={index} variant="link" onPress={() => saveFile(file, text)}>
          Download {file}
        </Button>
      ))}
    </div>
  );
}

export function SavedList(): ReactNode {
  const items = useRecords();
  const [showsAll, setShowsAll] = useState(false);
  return (
    <>
      <Failure />
      {items.length > 0 && (
        <section aria-labelledby="saved-heading" className={welcome.section} onPointerEnter={expectFiles}>
          <h2 id="saved-heading" tabIndex={-1}>
            Saved schemas
          </h2>
          <ul className={styles.list}>
            {(showsAll ? items : items.slice(0, initiallyShown)).map((item) =>
              isReadable(item) ? <SavedRow key={item.id} record={item} /> : <UnreadableRow key={item.id} item={item} />,
            )}
          </ul>
          {items.length > initiallyShown && (
            <Button variant="link" onPress={() => setShowsAll(!showsAll)} className={styles.more}>
              {showsAll ? 'Show fewer' : `Show all ${items.length}`}
            </Button>
          )}
        </section>
      )}
    </>
  );
}
