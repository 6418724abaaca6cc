import { type Argument, plainValueAt } from '@schema-studio/schema';
import { listOf } from './values.ts';

/** The names of the arguments that differ from their defaults. */
export const saidIn = (values: object, args: readonly Argument[]): string[] =>
  args
    .filter(({ name, default: usual }) => listOf(plainValueAt(values, [name])).some((value) => value !== usual))
    .map(({ name }) => name);
