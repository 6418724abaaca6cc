import { quoted } from '@schema-studio/schema';
import type { ReactNode } from 'react';
import { chooseMissingSchema } from '../intake/open-schemas.ts';
import { chooseSecondTable, draftNewSchema, useStudio } from '../state/index.ts';
import { retryReading } from '../state/reading.ts';
import { dismissCrash, reloadAfterCrash } from '../state/recovery.ts';
import { NewFileNotice } from './new-file-notice.tsx';
import styles from './notice-bar.module.css';
import { NoticeBar } from './notice-bar.tsx';
import { SecondTableNotice } from './second-table-notice.tsx';
import { SecondTableRows } from './second-table-rows.tsx';
import { UnfinishedEdits } from './unfinished-edits.tsx';

function Crash(): ReactNode {
  const crash = useStudio((state) => state.crash);
  if (!crash) return null;
  const lost = crash.data ?? Object.values(crash.tables)[0];
  return (
    <NoticeBar
      tone="error"
      message={
        <>
          <strong>{crash.message}</strong> It has been restarted, and your schema is kept. For a file too large for the
          browser, use the command <code>schema-studio validate</code>.
        </>
      }
      choices={lost && [{ label: `Load ${lost.name} again`, run: reloadAfterCrash }]}
      onDismiss={dismissCrash}
    />
  );
}

/** What the studio needs from the user, whichever view is open. */
export function ActionNotices(): ReactNode {
  const schemas = useStudio((state) => state.loaded?.missing);
  const tables = useStudio((state) => state.result?.outcome.missingTables);
  const readFailure = useStudio((state) => state.readFailure);
  const failure = useStudio(({ checking }) => (checking.status === 'failed' ? checking.message : undefined));
  const lacksSchema = useStudio((state) => state.file === undefined && state.data !== undefined);
  return (
    <div className={styles.list}>
      <Crash />
      {failure && <NoticeBar tone="error" message={`The rows could not be checked. ${failure}`} />}
      {readFailure && (
        <NoticeBar
          tone="error"
          message={`The file is still read as it was before, not as the schema says. ${readFailure}`}
          choices={[{ label: 'Try again', run: retryReading }]}
        />
      )}
      {schemas?.map((path) => (
        <NoticeBar
          key={path}
          tone="warning"
          message={`This schema builds on ${path}, which is not open.`}
          choices={[{ label: 'Choose the schema…', run: () => chooseMissingSchema(path) }]}
        />
      ))}
      {tables?.map((name) => (
        <NoticeBar
          key={name}
          tone="warning"
          message={`This schema needs a second table, ${quoted(name)}.`}
          choices={[{ label: 'Choose its file…', run: () => chooseSecondTable(name) }]}
        />
      ))}
      {lacksSchema && (
        <NoticeBar message="No schema is open." choices={[{ label: 'Draft one', run: draftNewSchema }]} />
      )}
      <NewFileNotice />
      <SecondTableNotice />
      <SecondTableRows />
      <UnfinishedEdits />
    </div>
  );
}
