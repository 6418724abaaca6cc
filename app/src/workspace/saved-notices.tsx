import type { ReactNode } from 'react';
import { compareWithSaved } from '../compare/baseline.ts';
import { chooseFiles } from '../intake/take-files.ts';
import { NoticeBar } from '../notices/notice-bar.tsx';
import { downloadSchema } from '../saved/download.ts';
import { contentOf, unsavedEntries } from '../saved/entries.ts';
import { recoverJournal } from '../saved/journal.ts';
import { reopenData } from '../saved/restore.ts';
import { saveNow } from '../saved/saver.ts';
import { clearFailure, dismissFork, setDataToReopen, useSaved } from '../saved/status.ts';
import { dataSlot } from '../state/data.ts';
import { useStudio } from '../state/index.ts';
import { saveFile } from '../ui/index.ts';

function downloadUnsaved(): void {
  const unsaved = [...unsavedEntries().map(contentOf), ...useSaved.getState().unrecovered];
  for (const { file, text } of unsaved) saveFile(file, text);
  if (unsaved.length === 0) downloadSchema();
}

function Failure(): ReactNode {
  const problem = useSaved((state) => state.problem);
  if (problem === undefined) return null;
  return (
    <NoticeBar
      tone="error"
      message={
        <>
          <strong>Your work is not being saved.</strong> {problem}
        </>
      }
      choices={[
        { label: 'Download the schema', run: downloadUnsaved },
        { label: 'Try again', run: () => recoverJournal().then(saveNow) },
      ]}
      onDismiss={clearFailure}
    />
  );
}

function Forks(): ReactNode {
  const forks = useSaved((state) => state.forks);
  return forks.map((fork) => (
    <NoticeBar
      key={fork.id}
      tone="warning"
      message={`${fork.name} was changed in another tab at the same time. Both versions are saved, and listed on the first screen.`}
      choices={[{ label: 'Compare them', run: () => compareWithSaved(fork.other) }]}
      onDismiss={() => dismissFork(fork)}
    />
  ));
}

function DataOffer(): ReactNode {
  const dataToReopen = useSaved((state) => state.dataToReopen);
  const hasData = useStudio(({ data, tasks }) => data !== undefined || tasks.some(({ slot }) => slot === dataSlot));
  if (!dataToReopen || hasData) return null;
  return (
    <NoticeBar
      message={`This schema was last used with ${dataToReopen.name}. Data is never stored here.`}
      choices={[
        { label: `Reopen ${dataToReopen.name}`, run: () => reopenData(dataToReopen) },
        { label: 'Choose another file…', run: chooseFiles },
      ]}
      onDismiss={() => setDataToReopen(undefined)}
    />
  );
}

export function SavedNotices(): ReactNode {
  return (
    <>
      <Failure />
      <Forks />
      <DataOffer />
    </>
  );
}
