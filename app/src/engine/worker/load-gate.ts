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

/** A load resumes after this long, even if its first rows have not been queried. */
const firstRowsAheadMs = 1_500;

/**
 * Pauses a load briefly. Drafting, validating and showing a file's first rows take dozens of small statements, and each
 * would otherwise wait for a large batch to be parsed or inserted.
 */
export class LoadGate {
  private readonly parsing = new Gate();
  private readonly inserting = new Gate();

  /** Wraps the database so that inserts wait at the gate. */
  around(database: Database): Database {
    return {
      ...database,
      withFile: async (bytes, use) => {
        await this.inserting.passage;
        return database.withFile(bytes, use);
      },
    };
  }

  /** Wraps the reader so that it pauses after its first batch. */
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
  firstRowsRequested(): void {
    this.parsing.open();
  }

  open(): void {
    this.parsing.open();
    this.inserting.open();
  }
}
