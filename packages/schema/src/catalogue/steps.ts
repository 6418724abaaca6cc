import type { z } from 'zod';
import { argument } from './arguments.ts';

export interface StepEntry {
  readonly title: string;
  readonly description: string;
  readonly args: z.ZodRawShape;
}

const table = argument.table('table', 'The name of a second file.');
const on = argument.columns(
  'on',
  'The key: a name that both files have, or `ours = theirs`. It may not repeat in the second file.',
);

/** What a mapping may do to the source's rows before its fields are filled. */
export const steps = {
  explode: {
    title: 'Explode a list',
    description: 'Makes one row for each item of a list.',
    args: {
      path: argument.column('list', 'The path of the list.'),
      as: argument.text('as', "The item's name from here on; the list's own if left out.").optional(),
      keep_empty: argument
        .boolean('keep rows without items', 'Whether an empty or missing list gives one row, with a null item.', false)
        .optional(),
    },
  },
  filter: {
    title: 'Filter rows',
    description: 'Keeps the rows for which `expr` is true.',
    args: { expr: argument.expression('keep where', "As in `status <> 'test'`.") },
  },
  newest: {
    title: 'Keep the newest',
    description: 'Keeps, for each key, the row that is greatest in `order_by`; of equals, the last in the file.',
    args: {
      by: argument.expressions('for each', 'The key. A row whose key has a null is always kept.'),
      order_by: argument.expressions('newest by', 'What tells the newer row.'),
    },
  },
  join: {
    title: 'Look up in a table',
    description: 'Adds the columns of the matching row of a second file; nulls where there is none.',
    args: {
      table,
      on,
      as: argument
        .text('as', "What its columns are found under, as in `customer.name`; the table's name if left out.")
        .optional(),
    },
  },
  patch: {
    title: 'Patch from a table',
    description:
      'Overwrites values with those of the matching row of a second file. A null clears; an absent key leaves alone.',
    args: {
      table,
      on,
      skip_nulls: argument
        .boolean('nulls leave alone', 'Whether a null, too, leaves the value alone.', false)
        .optional(),
    },
  },
} satisfies Record<string, StepEntry>;
