// The document's Zod definition. Its descriptions are the editor's help and the reference's rows.
import { z } from 'zod';
import { anyValue, argument, keys, scalar, text, wholeNumber } from '../catalogue/arguments.ts';
import { columnChecks } from '../catalogue/column-checks.ts';
import { steps } from '../catalogue/steps.ts';
import { duplicatesArgument, tableChecks } from '../catalogue/table-checks.ts';
import { transforms } from '../catalogue/transforms/index.ts';
import { typeCatalogue } from '../catalogue/types.ts';
import { dataFormats } from '../read-options.ts';
import { isNumeral } from '../scalar.ts';
import { documentVersion, fieldAggregates } from './model.ts';

const dictionary = <Item extends z.ZodType>(item: Item): z.ZodType => z.record(z.string(), item);

export const describedKeys = {
  title: argument.text('Title', 'A display name.').optional(),
  description: argument.text('Description', 'What it holds and means.').optional(),
  metadata: dictionary(anyValue).describe('Any keys and values; kept, and passed on to exports.').optional(),
};

export const checkSettingKeys = {
  name: argument.text('Name', 'What reports call this check.').optional(),
  message: argument.text('Message', 'Shown instead of the default message.').optional(),
  severity: argument
    .choice('Severity', 'A `warning` is reported, and rejects nothing.', ['error', 'warning'], 'error')
    .optional(),
  where: argument.expression('Only where', 'The check applies only to rows for which this is true.').optional(),
  ignore_nulls: argument.boolean('Empty passes', 'Whether null passes.', true).optional(),
};

interface Entry {
  readonly description: string;
  readonly args: z.ZodRawShape;
}

function catalogueUnion(
  tag: string,
  catalogue: Readonly<Record<string, Entry>>,
  common: z.ZodRawShape = {},
): z.ZodType {
  const [first, ...rest] = Object.entries(catalogue).map(([name, { description, args }]) =>
    keys({ [tag]: z.literal(name).describe(description), ...args, ...common }),
  );
  return z.discriminatedUnion(tag, [first as NonNullable<typeof first>, ...rest]);
}

const columnCheck = catalogueUnion('check', columnChecks, checkSettingKeys).meta({ id: 'column_check' });

export const parseKeys = {
  format: argument
    .dateFormats(
      'Format',
      'How dates and times are written, as for strptime: `%d.%m.%Y`. Of a list, the first that fits is used; `iso` stands for ISO 8601.',
    )
    .optional(),
  nulls: argument.texts('Empty words', 'Words that mean an empty cell, such as `NA`.').optional(),
  decimal_mark: argument.text('Decimal mark', 'The mark before the fraction.', '.').optional(),
  group_mark: argument.text('Thousands mark', 'The mark between groups of digits.').optional(),
  true_values: argument.texts('Words for true', 'In any case; they replace `true` and `1`.').optional(),
  false_values: argument.texts('Words for false', 'In any case; they replace `false` and `0`.').optional(),
};

const nested = (description: string): z.ZodType =>
  z
    .lazy(() => field)
    .describe(description)
    .optional();

export const fieldKeys = {
  type: argument.choice(
    'Type',
    'What every value is converted to. A value that does not fit is reported, never changed.',
    Object.keys(typeCatalogue),
  ),
  precision: wholeNumber(1, 38).describe('Of a decimal: how many digits in all.').optional(),
  scale: wholeNumber(0, 38).describe('Of a decimal: how many digits after the point.').optional(),
  nullable: argument.boolean('May be empty', 'Whether a value may be null.', false).optional(),
  default: anyValue.describe('Fills nulls.').optional(),
  coerce: argument.boolean('Convert', 'If false, a file that stores types must store this one.', true).optional(),
  parse: keys(parseKeys).describe('How text is parsed.').optional(),
  checks: z.array(columnCheck).describe('What each value must satisfy.').optional(),
  items: nested('Of a list: its items.'),
  keys: nested('Of a map: its keys.'),
  values: nested('Of a map: its values.'),
  fields: z
    .array(z.lazy((): z.ZodType => column))
    .describe('Of a struct: its fields.')
    .optional(),
  ...describedKeys,
};

export const columnKeys = {
  name: argument.text('Name', "The column's name."),
  ...fieldKeys,
  required: argument
    .boolean('Required', 'Whether the file must have this column. If false, a JSON record may also lack the key.', true)
    .optional(),
  unique: argument.boolean('Unique', 'Whether a value may occur only once.', false).optional(),
  duplicates: duplicatesArgument,
  regex: argument
    .boolean(
      'Name is a pattern',
      'The name is a pattern, and applies to every column whose whole name matches it.',
      false,
    )
    .optional(),
  aliases: argument.texts('Also called', 'Other names that the column has in files.').optional(),
};

const field: z.ZodType = keys(fieldKeys).meta({ id: 'field' });
const column: z.ZodType = keys(columnKeys).meta({ id: 'column' });

export const readKeys = {
  format: argument
    .choice('Format', 'The kind of file; `csv` is all delimited text.', [...dataFormats, 'tsv'])
    .optional(),
  encoding: argument.text('Encoding', 'Such as `utf-8` or `windows-1252`.').optional(),
  delimiter: argument.text('Delimiter', 'The character between cells.').optional(),
  quote: argument.text('Quote', 'The character that quotes a cell; empty for none.').optional(),
  header: z
    .union([z.boolean(), z.int().min(0)], 'must be true, false or a number of lines')
    .describe('Whether there is a header, or how many lines it has.')
    .optional(),
  skip_rows: argument.count('Skip rows', 'How many lines to skip above the header.').optional(),
  sheet: z
    .union([z.int().min(1), text], 'must be a name or a position')
    .describe("A sheet's name, or its position from 1.")
    .optional(),
  records: argument.text('Records', 'The path to the array of records in a JSON file.').optional(),
};

export const mappingFieldKeys = {
  to: argument.text('To', 'The column that is filled, or a path into one.'),
  from: z
    .union([text, z.array(text).min(1)], 'must be a path or a list of paths')
    .describe('A path in the source, or several: the first that is not null.')
    .optional(),
  expr: argument.expression('Expression', "An expression over the source's columns.").optional(),
  value: anyValue.describe('A constant.').optional(),
  transforms: z
    .array(catalogueUnion('transform', transforms))
    .describe('What is done to the value, in order.')
    .optional(),
  on_error: argument
    .choice(
      'If it does not fit',
      "Whether a value that does not fit a transform or the column's type rejects its row, or becomes null and is counted in a notice.",
      ['reject', 'nullify'],
      'reject',
    )
    .optional(),
  aggregate: argument
    .choice('Aggregate', "Under `group_by`: how a group's values become one.", fieldAggregates, 'first')
    .optional(),
};

export const mappingKeys = {
  source: argument
    .text('Source schema', 'The path of a schema that the input must pass first, and that gives its types.')
    .optional(),
  mode: argument
    .choice(
      'Columns',
      "`replace`: only the declared columns. `append`, `prepend`: the source's too.",
      ['replace', 'append', 'prepend'],
      'replace',
    )
    .optional(),
  missing: argument
    .choice(
      'Missing source',
      'A source that is absent is a problem, gives nulls, or leaves its column out.',
      ['error', 'nullify', 'skip'],
      'error',
    )
    .optional(),
  ambiguous: argument
    .choice(
      'Ambiguous source',
      'Where several sources fit: a problem, or the column is left out.',
      ['error', 'skip'],
      'error',
    )
    .optional(),
  steps: z
    .array(catalogueUnion('step', steps))
    .describe("What is done to the source's rows first, in order.")
    .optional(),
  group_by: argument
    .expressions(
      'Group by',
      'Columns or expressions; rows that agree in them become one. Groups come in order of first appearance.',
    )
    .optional(),
  sort_by: argument.expressions('Sort by', 'The order of the rows; each may end in `DESC`.').optional(),
  fields: z
    .array(keys(mappingFieldKeys))
    .describe('Where each column comes from. A column without a field is matched by name.')
    .optional(),
};

export const functionKeys = {
  name: argument.text('Name', 'What expressions call it by.'),
  args: argument.texts('Arguments', 'The names of its arguments.').optional(),
  expr: argument.expression('Expression', 'Its result. It may call other functions, but not itself.'),
  description: describedKeys.description,
};

export const documentKeys = {
  version: z
    .preprocess((value) => (isNumeral(value) ? Number(value.$numeral) : value), z.literal(documentVersion))
    .describe("The version of the document's format."),
  name: argument.text('Name', 'The name of the table, and of the types that are exported for it.').optional(),
  ...describedKeys,
  extends: argument
    .text(
      'Extends',
      "The path of a base document. Columns and checks are added to the base's; a column of the same name replaces it.",
    )
    .optional(),
  strict: z
    .literal([false, true, 'filter'])
    .meta({
      description: 'Other columns pass through (`false`), are each a problem (`true`), or are dropped (`filter`).',
      default: false,
    })
    .optional(),
  ordered: argument.boolean('Columns in order', 'Whether columns must be in the declared order.', false).optional(),
  add_missing_columns: argument
    .boolean(
      'Add missing columns',
      'An absent required column is added from its `default`, or as null where `nullable`.',
      false,
    )
    .optional(),
  read: keys(readKeys).describe('How to read the file, where what is detected is not right.').optional(),
  params: dictionary(z.union([scalar, z.array(scalar)], 'must be a value or a list of values'))
    .describe('Named constants: `$name` in expressions.')
    .optional(),
  functions: z
    .array(keys(functionKeys))
    .describe('Your own checks and transforms, callable in any expression.')
    .optional(),
  columns: z.array(column).describe('The columns of the table.').optional(),
  checks: z
    .array(catalogueUnion('check', tableChecks, checkSettingKeys))
    .describe('Checks on whole rows, and on the table.')
    .optional(),
  mapping: keys(mappingKeys).describe("How a source becomes this document's columns.").optional(),
};

export const documentDefinition: z.ZodType = keys(documentKeys);
