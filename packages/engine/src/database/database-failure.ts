import { messageOf, UserError } from '@schema-studio/schema';

/** The database itself has failed, not one statement: whoever owns it should close it and open another. */
export class DatabaseFailure extends UserError {
  override readonly name: string = 'DatabaseFailure';
  readonly reason: 'memory' | 'stopped';

  constructor(reason: 'memory' | 'stopped', cause?: unknown) {
    super(reason === 'memory' ? 'The engine ran out of memory.' : 'The engine stopped unexpectedly.', { cause });
    this.reason = reason;
  }
}

// Anchored, because other errors quote the user's data.
const outOfMemory =
  /^(Out of Memory Error|TransactionContext Error: Failed to commit: (could not|failed to) (allocate|pin)|(\w+ Error: )?(Allocation failure|std::bad_alloc)|Array buffer allocation failed|Cannot enlarge memory|Aborted\(OOM)/i;
const stopped = /^(FATAL Error|Aborted\(|memory access out of bounds|unreachable|null function|table index is out)/i;

/** Turns the errors that mean a failed database into a `DatabaseFailure`, and leaves the others alone. */
export function recogniseFailure(error: unknown): unknown {
  if (outOfMemory.test(messageOf(error))) return new DatabaseFailure('memory', error);
  return stopped.test(messageOf(error)) ? new DatabaseFailure('stopped', error) : error;
}
