import type { z } from 'zod';
import { argument } from './arguments.ts';

export interface StepEntry {
  readonly title: string;
  /** One plain sentence for a person who fills in a form, with no key names. */
  readonly help: string;
  /** The reference text, in Markdown. */
  readonly description: string;
  readonly args: z.ZodRawShape;
}

const table = argument.table('table', 'The name of a second file.');
const on = argument.columns(
  'match on',
  'A column that both files have, or a pair such as `customer_id = id`, with the second file on the right. Its values must be unique in the second file.',
);

/** What a mapping may do to the source's rows before its fields are filled. */
export const steps = {
  explode: {
    title: 'Split a list into rows',
    help: 'Makes one row for each item of a list.',
    description: 'Makes one row for each item of a list.',
    args: {
      path: argument.column('list', 'The path of the list.'),
      as: argument
        .text('item name', "The item's name in later steps and fields. Defaults to the list's name.")
        .optional(),
      keep_empty: argument
        .boolean('keep rows without items', 'Whether an empty or missing list gives one row, with a null item.', false)
        .optional(),
    },
  },
  filter: {
    title: 'Filter rows',
    help: 'Keeps only the rows that meet a condition.',
    description: 'Keeps the rows for which `expr` is true.',
    args: { expr: argument.expression('keep rows where', "A condition, such as `status <> 'test'`.") },
  },
  newest: {
    title: 'Keep the newest',
    help: 'Keeps only the newest of the rows that share a key.',
    description: 'Keeps, for each key, the row that is greatest in `order_by`; in a tie, the last in the file.',
    args: {
      by: argument.expressions(
        'for each',
        'The key that identifies a record. A row whose key has a null is always kept.',
      ),
      order_by: argument.expressions('newest by', 'The row with the greatest value here is the newest.'),
    },
  },
  join: {
    title: 'Look up in a table',
    help: 'Adds columns from the matching row of a second file.',
    description: 'Adds the columns of the matching row of a second file; nulls where there is none.',
    args: {
      table,
      on,
      as: argument
        .text('prefix', "The prefix for its columns, as in `customer.name`. Defaults to the table's name.")
        .optional(),
    },
  },
  patch: {
    title: 'Update from a table',
    help: 'Overwrites values with those from the matching row of a second file.',
    description:
      'Overwrites values with those of the matching row of a second file. A null clears the value; an absent key leaves it unchanged.',
    args: {
      table,
      on,
      skip_nulls: argument
        .boolean('skip nulls', 'Whether a null in the second file leaves the value unchanged.', false)
        .optional(),
    },
  },
} satisfies Record<string, StepEntry>;
