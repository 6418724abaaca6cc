import type { z } from 'zod';
import { isNumber } from '../expression/build.ts';
import { literalFor } from '../expression/literals.ts';
import { scalarText } from '../scalar.ts';
import { at, type DocumentPath, SchemaError } from '../schema-error.ts';
import { compare } from '../typed/build.ts';
import { describeType } from '../typed/categories.ts';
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
  /** A condition over aggregates, and the aggregates that it contains. */
  summary(
    text: string,
    key: string,
    by: readonly string[],
  ): Pick<Test<TypedExpression> & { kind: 'groups' }, 'passes' | 'measures'>;
}

export interface TableCheckEntry<Shape extends z.ZodRawShape = z.ZodRawShape> {
  readonly title: string;
  /** One plain sentence for a person who fills in a form, with no key names. */
  readonly help: string;
  /** The reference text, in Markdown. */
  readonly description: string;
  readonly args: Shape;
  /** A whole sentence, with "must". */
  sentence(args: ArgumentsOf<Shape>): string;
  test(args: ArgumentsOf<Shape>, context: TableCheckContext): Test<TypedExpression>;
}

const defineCheck = <Shape extends z.ZodRawShape>(entry: TableCheckEntry<Shape>): TableCheckEntry<Shape> => entry;

export const duplicatesArgument = argument
  .choice(
    'rows that fail',
    'Which rows of a repeated value fail: all, all but the first, or all but the last.',
    duplicateCountings,
    'all',
  )
  .optional();

const keysOf = (columns: readonly string[], key: string, { column }: TableCheckContext): TypedExpression[] =>
  columns.map((name, index) => column(name, key, index));

const hypothesisArgs = {
  relationship: argument.choice('relationship', 'How the first mean must compare with the second.', relationships),
  alpha: argument.number('significance level', 'The significance level (alpha), between 0 and 1.', 0.01).optional(),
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
  throw new SchemaError(`A t-test needs numbers, but ${quoted(name)} is ${describeType(value.type)}.`, undefined, path);
}

function significanceLevel(alpha = 0.01): number {
  if (alpha > 0 && alpha < 1) return alpha;
  throw new SchemaError('"alpha" must lie between 0 and 1.', undefined, ['alpha']);
}

export const tableChecks = {
  expr: defineCheck({
    title: 'Rule for each row',
    help: 'Each row must meet a condition that you write.',
    description: '`expr` must be true for every row.',
    args: { expr: argument.expression('condition', 'True for a valid row, as in `shipped_on >= ordered_on`.') },
    sentence: ({ expr }) => `must satisfy ${expr}`,
    test: ({ expr }, { condition }) => ({ kind: 'row', passes: condition(expr, 'expr') }),
  }),
  unique: defineCheck({
    title: 'Unique together',
    help: 'No two rows may have the same values in all of these columns.',
    description: 'No two rows may agree in all of `columns`. A key with a null is never a duplicate.',
    args: {
      columns: argument.columns('columns', 'The columns that must be unique together.'),
      duplicates: duplicatesArgument,
    },
    sentence: ({ columns }) => `${listed(columns, 'and')} must be unique${columns.length > 1 ? ' together' : ''}`,
    test: ({ columns, duplicates = 'all' }, context) => ({
      kind: 'unique',
      keys: keysOf(columns, 'columns', context),
      duplicates,
    }),
  }),
  foreign_key: defineCheck({
    title: 'Foreign key',
    help: 'Each value must also appear in another column, of this file or a second one.',
    description: 'The values of `columns` must occur in `references`. A key with a null passes.',
    args: {
      columns: argument.columns('columns', 'The columns whose values are looked up.'),
      table: argument.table('in table', 'The name of a second file. Without one, the same file is used.').optional(),
      references: argument.columns('referenced columns', 'The columns to look in, in the same order.'),
    },
    sentence: ({ columns, references, table }) =>
      `${listed(columns, 'and')} must be found in ${listed(references, 'and')}${table === undefined ? '' : ` of ${table}`}`,
    test: ({ columns, references, table }, context) => {
      if (columns.length !== references.length) {
        throw new SchemaError('"columns" and "references" must list the same number of columns.', undefined, [
          'references',
        ]);
      }
      return { kind: 'reference', columns, keys: keysOf(columns, 'columns', context), table, references };
    },
  }),
  row_count: defineCheck({
    title: 'Number of rows',
    help: 'The number of rows must be within these limits.',
    description: 'The number of rows must lie between `min` and `max`.',
    args: countArgs,
    sentence: (args) => `must have ${countWords(args, 'row')}`,
    test: (args) => {
      const rows = callAggregate('count', []);
      return { kind: 'groups', by: [], passes: countWithin(rows, args), measures: [{ name: 'rows', value: rows }] };
    },
  }),
  aggregate: defineCheck({
    title: 'Rule for totals',
    help: 'A total, average or count must meet a condition, for the whole table or for each group.',
    description: '`expr` must be true of the table, or of each group. It counts failing groups, and rejects no rows.',
    args: {
      expr: argument.expression('condition', 'Can use count, sum, mean, min, max, stddev and median.'),
      by: argument.columns('for each', 'The columns to group by.').optional(),
    },
    sentence: ({ expr, by }) => `must satisfy ${expr}${by ? ` for each ${listed(by, 'and')}` : ''}`,
    test: ({ expr, by = [] }, context) => ({
      kind: 'groups',
      by: keysOf(by, 'by', context).map((value, index) => ({ name: by[index] ?? '', value })),
      ...context.summary(expr, 'expr', by),
    }),
  }),
  two_sample_ttest: defineCheck({
    title: 'Two-sample t-test',
    help: 'Tests whether the means of two groups, or of two columns, differ significantly.',
    description: 'Compares the means of two samples: two groups of `column`, or, for wide data, two `columns`.',
    args: {
      column: argument.column('column', 'The numeric column to test.').optional(),
      by: argument.column('grouped by', 'The column that puts each row in a group.').optional(),
      samples: argument.values('groups to compare', 'Two values of the grouping column.').optional(),
      columns: argument.columns('or two columns', 'For wide data: one column for each sample.').optional(),
      ...hypothesisArgs,
      equal_var: argument
        .boolean('equal variances', "Whether to pool the variances. If not, Welch's test is used.", true)
        .optional(),
    },
    sentence: ({ column, by, samples = [], columns, relationship }) => {
      const [one, other] =
        columns ??
        samples.map((sample, index) => `${index === 0 ? `${column} ` : ''}where ${by} is ${displayValue(sample)}`);
      return `the mean of ${one} must ${relationshipWords[relationship]} that ${columns ? 'of ' : ''}${other}`;
    },
    test: ({ column, by, samples, columns, relationship, alpha, equal_var = true }, context) => {
      const test = {
        kind: 'ttest',
        mean: 0,
        relationship,
        alpha: significanceLevel(alpha),
        equalVariance: equal_var,
      } as const;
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
  one_sample_ttest: defineCheck({
    title: 'One-sample t-test',
    help: 'Tests whether the mean of a column differs significantly from a given number.',
    description: 'Compares the mean of `column` with `mean`.',
    args: {
      column: argument.column('column', 'The numeric column to test.'),
      mean: argument.number('expected mean', 'The mean to compare with.'),
      ...hypothesisArgs,
    },
    sentence: ({ column, mean, relationship }) =>
      `the mean of ${column} must ${relationshipWords[relationship]} ${mean}`,
    test: ({ column, mean, relationship, alpha }, context) => ({
      kind: 'ttest',
      samples: [{ name: column, value: sampleOf(column, context, 'column') }],
      mean,
      relationship,
      alpha: significanceLevel(alpha),
      equalVariance: true,
    }),
  }),
};
