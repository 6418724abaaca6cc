import type { Database } from '@schema-studio/engine';

/**
 * Holds back the loading of rows for a moment. Drafting, checking and showing a file's first rows take dozens of
 * small statements, and each would otherwise wait for a large batch to go in.
 */
export class LoadGate {
  private passage: Promise<void> = Promise.resolve();
  private release: (() => void) | undefined;

  /** The same database, but that files wait at this gate. */
  around(database: Database): Database {
    return {
      ...database,
      withFile: async (bytes, use) => {
        await this.passage;
        return database.withFile(bytes, use);
      },
    };
  }

  close(atMostMs: number): void {
    this.open();
    this.passage = new Promise((resolve) => {
      this.release = resolve;
      setTimeout(resolve, atMostMs);
    });
  }

  open(): void {
    this.release?.();
  }
}
