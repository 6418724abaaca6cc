import { type Argument, plainValueAt } from '@schema-studio/schema';
import { listOf } from './values.ts';

/** The names of the arguments that differ from their defaults. */
export const nonDefaultNames = (values: object, args: readonly Argument[]): string[] =>
  args
    .filter(({ name, default: defaultValue }) =>
      listOf(plainValueAt(values, [name])).some((value) => value !== defaultValue),
    )
    .map(({ name }) => name);
