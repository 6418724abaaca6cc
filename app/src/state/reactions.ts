// The automatic responses to state changes: validating, reading the file again, and recovering from a crash.
import { onEngineFailure } from '../engine/connection.ts';

import { check } from './checking.ts';
import { correctionsOf, startGuardingCorrections } from './corrections.ts';
import { syncReadOptions } from './reading.ts';
import { recordCrash } from './recovery.ts';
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

export function startReactions(): void {
  const checkSoon = batched(check);
  const syncReadOptionsSoon = batched(syncReadOptions);

  useStudio.subscribe((now, before) => {
    const isOtherSchema = now.validSchema !== before.validSchema;
    if (isOtherSchema || now.tasks.length < before.tasks.length) syncReadOptionsSoon();
    if (isOtherSchema || shownTable(now) !== shownTable(before) || now.tables !== before.tables) checkSoon();
    if (correctionsOf(now) !== correctionsOf(before)) checkSoon();
  });

  onEngineFailure(recordCrash);
  startGuardingCorrections();

  // This module is loaded lazily, so the state may have changed already.
  syncReadOptionsSoon();
  checkSoon();
}
