import { UserError } from '@schema-studio/schema';
import type { OutputRow } from './output-table.ts';

/** Takes the next bytes of the file, which the encoder does not touch again. */
export type Emit = (bytes: Uint8Array) => void;

/** Turns rows into the bytes of one format, emitting them whenever it has some. */
export interface Encoder {
  add(row: OutputRow): void;
  /** Ends the file and returns the notices. */
  finish(): string[];
}

/** A cell that the format cannot take. The message is printed after the cell's row and column. */
export class CellError extends UserError {
  readonly column: string;

  constructor(column: string, message: string) {
    super(message);
    this.column = column;
  }
}
