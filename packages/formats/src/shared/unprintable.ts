import { unlessThrown } from './unless-thrown.ts';

/** The target cannot express a rule exactly. The caller reports a loss. */
export class Unprintable extends Error {}

export function unprintable(): never {
  throw new Unprintable();
}

export function assertPrintable(condition: unknown): asserts condition {
  if (!condition) unprintable();
}

export const ifPrintable = <Result>(print: () => Result): Result | undefined => unlessThrown(Unprintable, print);
