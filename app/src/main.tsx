import './ui/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app.tsx';
import { call } from './engine/connection.ts';
import { startFollowingSelection } from './inspector/several/selected-columns.ts';
import { setWorkspaceLoader } from './intake/take-files.ts';
import { keepOffline } from './offline/keep-offline.ts';
import { listenToShortcuts } from './palette/listen-to-shortcuts.ts';
import { listenToOtherTabs } from './saved/database.ts';
import { flushSavedWork } from './saved/index.ts';
import { resumeWork } from './saved/start.ts';
import { useStudio } from './state/store.ts';
import { toastFailure } from './ui/toast.ts';
import { startDismissingStaleToasts } from './workspace/stale-toasts.ts';

const root = document.getElementById('root');
if (!root) throw new Error('The page has no root element.');

let hasStartedServices = false;

/** The services and the workspace need the schema package, which is too large for the first screen. */
async function loadWorkspace(): Promise<void> {
  const services = import('./services.ts').then(({ startServices }) => {
    if (!hasStartedServices) startServices();
    hasStartedServices = true;
  });
  await Promise.all([services, import('./workspace/workspace.tsx')]);
}

// They are loaded as soon as a file is expected, and at the latest when the state first changes.
setWorkspaceLoader(loadWorkspace);
const unsubscribe = useStudio.subscribe(() => {
  unsubscribe();
  loadWorkspace().catch((error: unknown) => toastFailure('The studio could not be loaded. Reload the page', error));
});

listenToShortcuts();
startDismissingStaleToasts();
startFollowingSelection();
listenToOtherTabs();
resumeWork(loadWorkspace);

createRoot(root).render(
  <StrictMode>
    <App />
  </StrictMode>,
);

// DuckDB takes a second or two to start, and does so while the user looks for a file.
setTimeout(() => {
  const engineStarted = call((session) => session.started()).catch(() => undefined);
  const preloadEngine = (): Promise<void> => call((session) => session.preload());
  if (import.meta.env.PROD) void keepOffline({ engineStarted, preloadEngine, flushSavedWork });
});
