/** The target cannot express a rule exactly. The caller reports a loss. */
export class Unprintable extends Error {}

export function unprintable(): never {
  throw new Unprintable();
}

export function assertPrintable(condition: unknown): asserts condition {
  if (!condition) unprintable();
}

export function ifPrintable<Result>(print: () => Result): Result | undefined {
  try {
    return print();
  } catch (error) {
    if (error instanceof Unprintable) return undefined;
    throw error;
  }
}
