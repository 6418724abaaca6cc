export const logic = `
type Scalar = string | number | bigint | boolean;

interface Lifted<Args extends unknown[], Result> {
  (...args: Args): Result;
  (...args: { [Index in keyof Args]: Args[Index] | null }): Result | null;
}

/** As in SQL, a null argument gives null. */
function lift<Args extends unknown[], Result>(work: (...args: Args) => Result): Lifted<Args, Result> {
  return ((...args: Args) => (args.includes(null) ? null : work(...args))) as Lifted<Args, Result>;
}

function and(...sides: (boolean | null)[]): boolean | null {
  return sides.includes(false) ? false : sides.includes(null) ? null : true;
}

function or(...sides: (boolean | null)[]): boolean | null {
  return sides.includes(true) ? true : sides.includes(null) ? null : false;
}

const not = lift((value: boolean) => !value);

/** Text goes by code points, lists item by item, and NaN and then null come last. */
function order(left: unknown, right: unknown): number {
  if (left === right) return 0;
  if (left === null || right === null) return left === null ? 1 : -1;
  if (typeof left === 'string' && typeof right === 'string') {
    let index = 0;
    while (left[index] === right[index]) index++;
    return (left.codePointAt(index) ?? -1) - (right.codePointAt(index) ?? -1);
  }
  if (Array.isArray(left) && Array.isArray(right)) {
    const orders = left.slice(0, right.length).map((item, index) => order(item, right[index]));
    return orders.find(Boolean) ?? left.length - right.length;
  }
  if (Number.isNaN(left) || Number.isNaN(right)) return Number(Number.isNaN(left)) - Number(Number.isNaN(right));
  return (left as number) < (right as number) ? -1 : 1;
}

type Ordered = Scalar | readonly unknown[];

const equal = lift((left: Ordered, right: Ordered) => order(left, right) === 0);

const differ = lift((left: Ordered, right: Ordered) => order(left, right) !== 0);

const less = lift((left: Ordered, right: Ordered) => order(left, right) < 0);

const atMost = lift((left: Ordered, right: Ordered) => order(left, right) <= 0);

const greater = lift((left: Ordered, right: Ordered) => order(left, right) > 0);

const atLeast = lift((left: Ordered, right: Ordered) => order(left, right) >= 0);

function isIn(value: Scalar, options: readonly Scalar[]): boolean;
function isIn(value: Scalar | null, options: readonly (Scalar | null)[]): boolean | null;
function isIn(value: Scalar | null, options: readonly (Scalar | null)[]): boolean | null {
  return value === null ? null : options.includes(value) || (options.includes(null) ? null : false);
}

const spell = lift((value: Scalar) => String(value));
`;
