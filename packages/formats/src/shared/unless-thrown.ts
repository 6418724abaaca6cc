/** The result of `work`, or undefined if it throws an error of this class. */
export function unlessThrown<Result>(
  expected: new (...args: never[]) => Error,
  work: () => Result,
): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof expected) return undefined;
    throw error;
  }
}
