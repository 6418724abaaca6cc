let flush = async (): Promise<boolean> => true;

/** Writes whatever is not saved yet. False if some work could not be stored, so that a reload would lose it. */
export const flushSavedWork = (): Promise<boolean> => flush();

/** The saver is loaded with the first schema; until then there is nothing to save. */
export function provideFlush(saver: () => Promise<boolean>): void {
  flush = saver;
}
