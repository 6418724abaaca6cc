import type { Database } from '@schema-studio/engine';
import type { TableReader } from '@schema-studio/read';

class Gate {
  passage: Promise<void> = Promise.resolve();
  private release: (() => void) | undefined;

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

/** A load goes on after this long, even where nothing has been asked of its first rows. */
const firstRowsAheadMs = 1_500;

/**
 * Holds back a load for a moment. Drafting, checking and showing a file's first rows take dozens of small statements,
 * and each would otherwise wait for a large batch to be parsed, or to go in.
 */
export class LoadGate {
  private readonly parsing = new Gate();
  private readonly inserting = new Gate();

  /** The same database, but that files wait to go in. */
  around(database: Database): Database {
    return {
      ...database,
      withFile: async (bytes, use) => {
        await this.inserting.passage;
        return database.withFile(bytes, use);
      },
    };
  }

  /** The same reader, but that it waits after its first batch. */
  pausing(reader: TableReader): TableReader {
    const { parsing } = this;
    return {
      ...reader,
      async *batches() {
        let isFirst = true;
        for await (const batch of reader.batches()) {
          if (isFirst && batch.rowCount > 0 && batch.progress < 1) parsing.close(firstRowsAheadMs);
          isFirst = false;
          yield batch;
          await parsing.passage;
        }
      },
    };
  }

  firstRowsLoaded(): void {
    this.inserting.close(firstRowsAheadMs);
  }

  /** The next batch is parsed while the database checks the first rows, and the page draws them. */
  firstRowsAsked(): void {
    this.parsing.open();
  }

  open(): void {
    this.parsing.open();
    this.inserting.open();
  }
}
