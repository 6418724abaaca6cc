import type { ValueType } from '@schema-studio/schema';

/** How one operation is implemented in generated code. */
export interface Implementation {
  /** The runtime helper that takes the arguments, and gives null for a null one. */
  readonly helper: string;
  /** Arguments after the operation's own, such as a decimal's scale. */
  readonly extras: readonly number[];
  /** Whether only a null argument gives null. */
  readonly isTotal: boolean;
  /** What is written between the arguments instead, where none can be null. */
  readonly operator?: string;
}

export const total = (helper: string, ...extras: number[]): Implementation => ({ helper, extras, isTotal: true });
export const partial = (helper: string, ...extras: number[]): Implementation => ({ helper, extras, isTotal: false });

/** For a cast between two types whose values are the same in JavaScript. */
export const unchanged: Implementation = total('');

export const scaleOf = (type: ValueType): number => (type.name === 'decimal' ? type.scale : 0);

/** The helpers on exact numbers take a decimal's precision, and without one keep to 64 bits. */
export const precisionOf = (type: ValueType): number[] => (type.name === 'decimal' ? [type.precision] : []);
