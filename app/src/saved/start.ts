// Runs with the first screen, so all that needs a schema's code is imported only when there is a schema to open.

import { toastFailure } from '../ui/toast.ts';
import { onSaveKey } from './download.ts';
import { captureDropHandles } from './handles.ts';
import { recoverJournal } from './journal.ts';
import { sessionToRestore } from './session.ts';
import { setRestoring } from './status.ts';

const hasLink = (): boolean => location.hash.startsWith('#schema=');

async function followLink(): Promise<void> {
  if (!hasLink()) return;
  try {
    await (await import('../share/open-link.ts')).openLink();
  } catch (error) {
    toastFailure('The link could not be opened', error);
  }
}

async function restore(loadWorkspace: () => Promise<void>): Promise<void> {
  const session = sessionToRestore();
  setRestoring(session !== undefined || hasLink());
  try {
    await recoverJournal(session?.schemas.flatMap(({ writer, unsaved }) => (unsaved ? writer : [])));
    if (session) {
      const [{ restoreSession }] = await Promise.all([import('./restore.ts'), loadWorkspace()]);
      await restoreSession(session);
    }
  } catch (error) {
    toastFailure('The open schemas could not be brought back', error);
  }
  await followLink();
  setRestoring(false);
}

/** Brings back what this tab had open, or opens the link that it was sent to. */
export function resumeWork(loadWorkspace: () => Promise<void>): void {
  window.addEventListener('keydown', onSaveKey, { capture: true });
  window.addEventListener('drop', captureDropHandles, { capture: true });
  window.addEventListener('hashchange', followLink);
  void restore(loadWorkspace);
}
