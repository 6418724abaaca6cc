import './ui/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app.tsx';
import { call } from './engine/connection.ts';
import { keepOffline } from './offline/keep-offline.ts';
import { resumeWork } from './saved/start.ts';

const root = document.getElementById('root');
if (!root) throw new Error('The page has no root element.');

resumeWork();

createRoot(root).render(
  <StrictMode>
    <App />
  </StrictMode>,
);

// DuckDB takes a second or two to start, and does so while the user looks for a file.
setTimeout(() => {
  const engineStarted = call((session) => session.started()).catch(() => undefined);
  if (import.meta.env.PROD) void keepOffline(engineStarted);
});
