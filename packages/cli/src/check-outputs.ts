import { statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UserError } from '@schema-studio/schema';
import { canonical } from './files.ts';

/** The same for all names of one file, also through a second mount or on a disk that ignores case. */
function identityOf(path: string): string {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    // Some network drives have no inode numbers.
    return ino === 0n ? canonical(path) : `${dev}:${ino}`;
  } catch {
    const parent = dirname(path);
    return parent === path ? path : join(identityOf(parent), basename(path));
  }
}

/** Refuses an output that would replace an input, or another output. */
export function checkOutputs(inputs: readonly string[], outputs: readonly string[]): void {
  const taken = new Map(inputs.map((path) => [identityOf(path), 'is also an input, and would be overwritten']));
  for (const path of outputs) {
    // `Outputs` writes to the canonical path.
    const identity = identityOf(canonical(path));
    const clash = taken.get(identity);
    if (clash) throw new UserError(`The output ${path} ${clash}.`);
    taken.set(identity, 'is given twice');
  }
}
