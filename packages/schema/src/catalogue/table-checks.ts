import type { z } from 'zod';
import { isNumber } from '../expression/build.ts';
import { literalFor } from '../expression/literals.ts';
import { scalarText } from '../scalar.ts';
import { at, type DocumentPath, SchemaError } from '../schema-error.ts';
import { compare } from '../typed/build.ts';
import { describe } from '../typed/needs.ts';
import type { TypedExpression } from '../typed/tree.ts';
import { displayValue, listed, quoted } from '../wording.ts';
import { callAggregate } from './aggregates.ts';
import { type ArgumentsOf, argument } from './arguments.ts';
import { countArgs, countWithin, countWords } from './column-checks.ts';
import { duplicateCountings, type Relationship, relationships, type Test } from './test.ts';

export interface TableCheckContext {
  /** The converted value of a declared column, or of a path into one. */
  column(name: string, ...path: DocumentPath): TypedExpression;
  condition(text: string, key: string): TypedExpression;
  /** A condition over aggregates, and the aggregates that stand in it. */
  summary(
    text: string,
    key: string,
    by: readonly string[],
  ): Pick<Test<TypedExpression> & { kind: 'groups' }, 'passes' | 'measures'>;
}

export interface TableCheckEntry<Shape extends z.ZodRawShape = z.ZodRawShape> {
  readonly title: string;
  readonly description: string;
  readonly args: Shape;
  /** A whole sentence, with "must". */
  sentence(args: ArgumentsOf<Shape>): string;
  test(args: ArgumentsOf<Shape>, context: TableCheckContext): Test<TypedExpression>;
}

const define = <Shape extends z.ZodRawShape>(entry: TableCheckEntry<Shape>): TableCheckEntry<Shape> => entry;

export const duplicatesArgument = argument
  .choice(
    'which fail',
    'Which rows of a repeated value fail: all, all but the first, or all but the last.',
    duplicateCountings,
    'all',
  )
  .optional();

const keysOf = (columns: readonly string[], key: string, { column }: TableCheckContext): TypedExpression[] =>
  columns.map((name, index) => column(name, key, index));

const hypothesisArgs = {
  relationship: argument.choice('relationship', 'What the means must show.', relationships),
  alpha: argument.number('alpha', 'The significance level.', 0.01).optional(),
};

const relationshipWords: Readonly<Record<Relationship, string>> = {
  greater_than: 'be significantly greater than',
  less_than: 'be significantly less than',
  not_equal: 'differ significantly from',
  equal: 'not differ significantly from',
};

function sampleOf(name: string, { column }: TableCheckContext, ...path: DocumentPath): TypedExpression {
  const value = column(name, ...path);
  if (isNumber(value.type)) return value;
  throw new SchemaError(`A t-test needs numbers, but ${quoted(name)} is ${describe(value.type)}.`, undefined, path);
}

function level(alpha = 0.01): number {
  if (alpha > 0 && alpha < 1) return alpha;
  throw new SchemaError('"alpha" must lie between 0 and 1.', undefined, ['alpha']);
}

export const tableChecks = {
  expr: define({
    title: 'Rule for each row',
    description: '`expr` must be true for every row.',
    args: { expr: argument.expression('expression', 'True for a row that passes, as in `shipped_on >= ordered_on`.') },
    sentence: ({ expr }) => `must satisfy ${expr}`,
    test: ({ expr }, { condition }) => ({ kind: 'row', passes: condition(expr, 'expr') }),
  }),
  unique: define({
    title: 'Unique together',
    description: 'No two rows may agree in all of `columns`. A key with a null is no duplicate.',
    args: { columns: argument.columns('columns', 'The columns of the key.'), duplicates: duplicatesArgument },
    sentence: ({ columns }) => `${listed(columns, 'and')} must be unique${columns.length > 1 ? ' together' : ''}`,
    test: ({ columns, duplicates = 'all' }, context) => ({
      kind: 'unique',
      keys: keysOf(columns, 'columns', context),
      duplicates,
    }),
  }),
  foreign_key: define({
    title: 'Foreign key',
    description: 'The values of `columns` must occur in `references`. A key with a null passes.',
    args: {
      columns: argument.columns('columns', 'The columns that refer.'),
      table: argument.table('in table', 'The name of a second file; this one if left out.').optional(),
      references: argument.columns('refer to', 'The columns that are referred to, in the same order.'),
    },
    sentence: ({ columns, references, table }) =>
      `${listed(columns, 'and')} must be found in ${listed(references, 'and')}${table === undefined ? '' : ` of ${table}`}`,
    test: ({ columns, references, table }, context) => {
      if (columns.length !== references.length) {
        throw new SchemaError('"columns" and "references" must be equally long.', undefined, ['references']);
      }
      return { kind: 'reference', columns, keys: keysOf(columns, 'columns', context), table, references };
    },
  }),
  row_count: define({
    title: 'Number of rows',
    description: 'The number of rows must lie between `min` and `max`.',
    args: countArgs,
    sentence: (args) => `must have ${countWords(args, 'row')}`,
    test: (args) => {
      const rows = callAggregate('count', []);
      return { kind: 'groups', by: [], passes: countWithin(rows, args), measures: [{ name: 'rows', value: rows }] };
    },
  }),
  aggregate: define({
    title: 'Aggregate',
    description: '`expr` must be true of the table, or of each group. It counts failing groups, and rejects no rows.',
    args: {
      expr: argument.expression('expression', 'Over `count`, `sum`, `mean`, `min`, `max`, `stddev` and `median`.'),
      by: argument.columns('for each', 'The columns that make a group.').optional(),
    },
    sentence: ({ expr, by }) => `must satisfy ${expr}${by ? ` for each ${listed(by, 'and')}` : ''}`,
    test: ({ expr, by = [] }, context) => ({
      kind: 'groups',
      by: keysOf(by, 'by', context).map((value, index) => ({ name: by[index] ?? '', value })),
      ...context.summary(expr, 'expr', by),
    }),
  }),
  two_sample_ttest: define({
    title: 'Two-sample t-test',
    description: 'Compares the means of two samples: two groups of `column`, or, for wide data, two `columns`.',
    args: {
      column: argument.column('column', 'The numbers.').optional(),
      by: argument.column('grouped by', 'The column that tells the samples apart.').optional(),
      samples: argument.values('samples', 'Two values of `by`.').optional(),
      columns: argument.columns('or two columns', 'For wide data: one column for each sample.').optional(),
      ...hypothesisArgs,
      equal_var: argument
        .boolean('equal variances', "Pools the variances; if false, it is Welch's test.", true)
        .optional(),
    },
    sentence: ({ column, by, samples = [], columns, relationship }) => {
      const [one, other] =
        columns ??
        samples.map((sample, index) => `${index === 0 ? `${column} ` : ''}where ${by} is ${displayValue(sample)}`);
      return `the mean of ${one} must ${relationshipWords[relationship]} that ${columns ? 'of ' : ''}${other}`;
    },
    test: ({ column, by, samples, columns, relationship, alpha, equal_var = true }, context) => {
      const test = { kind: 'ttest', mean: 0, relationship, alpha: level(alpha), equalVariance: equal_var } as const;
      if (columns?.length === 2 && (column ?? by ?? samples) === undefined) {
        return {
          ...test,
          samples: columns.map((name, index) => ({ name, value: sampleOf(name, context, 'columns', index) })),
        };
      }
      if (column === undefined || by === undefined || samples?.length !== 2 || columns) {
        throw new SchemaError('Give "column", "by" and two "samples"; or, for wide data, two "columns" alone.');
      }
      const [value, group] = [sampleOf(column, context, 'column'), context.column(by, 'by')];
      const isIn = (index: number): TypedExpression =>
        compare(
          'equal',
          group,
          at(['samples', index], () => literalFor(samples[index] ?? '', group.type)),
        );
      return {
        ...test,
        samples: samples.map((sample, index) => ({ name: scalarText(sample), value, where: isIn(index) })),
      };
    },
  }),
  one_sample_ttest: define({
    title: 'One-sample t-test',
    description: 'Compares the mean of `column` with `mean`.',
    args: {
      column: argument.column('column', 'The numbers.'),
      mean: argument.number('mean', 'The mean to compare with.'),
      ...hypothesisArgs,
    },
    sentence: ({ column, mean, relationship }) =>
      `the mean of ${column} must ${relationshipWords[relationship]} ${mean}`,
    test: ({ column, mean, relationship, alpha }, context) => ({
      kind: 'ttest',
      samples: [{ name: column, value: sampleOf(column, context, 'column') }],
      mean,
      relationship,
      alpha: level(alpha),
      equalVariance: true,
    }),
  }),
};
