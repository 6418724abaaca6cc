// What follows from a change of state by itself. Importing this file sets it going.
import { onEngineFailure } from '../engine/connection.ts';
import { startSaving } from '../saved/saver.ts';
import { check } from './checking.ts';
import { followReading } from './reading.ts';
import { noteCrash } from './recovery.ts';
import { shownTable, useStudio } from './store.ts';

/** One action may change the state several times; what follows is done once, after the last. */
function batched(react: () => unknown): () => void {
  let isDue = false;
  return () => {
    if (isDue) return;
    isDue = true;
    queueMicrotask(() => {
      isDue = false;
      react();
    });
  };
}

const checkSoon = batched(check);
const followReadingSoon = batched(followReading);

useStudio.subscribe((now, before) => {
  const isOtherSchema = now.good !== before.good;
  if (isOtherSchema || now.tasks.length < before.tasks.length) followReadingSoon();
  if (isOtherSchema || shownTable(now) !== shownTable(before) || now.tables !== before.tables) checkSoon();
});

onEngineFailure(noteCrash);

if (typeof window !== 'undefined') startSaving();
