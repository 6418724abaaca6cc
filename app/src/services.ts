import { startTrackingRenames } from './inspector/form/unfinished.ts';
import { startSaving } from './saved/saver.ts';
import { startReactions } from './state/reactions.ts';

/** Starts everything that subscribes to the store for the life of the page. Call it once. */
export function startServices(): void {
  startReactions();
  startSaving();
  startTrackingRenames();
}
