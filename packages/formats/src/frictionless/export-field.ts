import { translateWholePattern } from '@schema-studio/compile';
import {
  type ColumnCheck,
  digitsOf,
  type Family,
  type Field,
  familyOf,
  formatsOf,
  formatsText,
  isNumeral,
  numberFrom,
  onlyFormatOf,
  type Scalar,
  scalarText,
  type TypeName,
  textFormats,
  typeText,
} from '@schema-studio/schema';
import { hasDefault, isPlain, standardSearchOf } from '../shared/checks.ts';
import { defined, unlessEmpty } from '../shared/descriptor-import.ts';
import {
  type Bounds,
  boundKeywords,
  isInteger,
  jsonValue,
  mapAll,
  markExportedWithoutLabels,
  mergeKeywords,
  withinWidth,
} from '../shared/keywords.ts';
import type { LossTracker } from '../shared/loss-tracker.ts';
import { formatDatetime, pythonFormat } from './datetime-formats.ts';

interface Constraints extends Bounds {
  readonly enum?: readonly Scalar[];
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly pattern?: string;
  /** Written on the field, not inside `constraints`. */
  readonly format?: string;
}

/** Where Table Schema's name is not that of our family. */
const familyNames: Partial<Record<Family, string>> = {
  text: 'string',
  binary: 'string',
  list: 'array',
  map: 'object',
  struct: 'object',
};

const typeLimits: Readonly<Partial<Record<TypeName, string>>> = {
  float32: 'of any size',
  decimal: 'with any number of digits',
  timestamptz: 'which does not say that it is in UTC',
  map: 'with any keys and values',
  struct: 'with any fields',
};

/** A field has one format. Undefined for ISO 8601, which is the default. */
const firstFormatOf = ({ parse }: Field): string | undefined => onlyFormatOf({ format: formatsOf(parse).slice(0, 1) });

/** `frictionless` reads each value of a constraint as it reads a cell of the field. */
function constraintValue(given: Scalar, field: Field): Scalar | undefined {
  const value = jsonValue(given, field);
  const { decimal_mark = '.' } = field.parse;
  const format = firstFormatOf(field);
  if (value === undefined || field.type === 'any') return undefined;
  if (format !== undefined) return formatDatetime(scalarText(value), pythonFormat(format), field.type);
  if (!isNumeral(value)) return isInteger(field) && !Number.isInteger(value) ? undefined : value;
  const digits = scalarText(value).replace(/\.0*$|(\.\d*[1-9])0+$/, '$1');
  if (!digits.includes('.')) return numberFrom(digits);
  if (isInteger(field)) return undefined;
  // As a JSON number it would be rounded to a double.
  return digitsOf(Number(digits)) === digits ? numberFrom(digits) : digits.replace('.', decimal_mark);
}

function constraintsOf(check: ColumnCheck, field: Field): Constraints | undefined {
  const convert = (value: Scalar): Scalar | undefined => constraintValue(value, field);
  const matching = (pattern: string | undefined): Constraints | undefined => (pattern ? { pattern } : undefined);
  if (field.type === 'any') return undefined;
  const pattern = standardSearchOf(check);
  if (pattern) return matching(translateWholePattern(...pattern, 'table-schema'));
  switch (check.check) {
    case 'equal_to':
    case 'isin':
    case 'unique_values_eq': {
      const values = mapAll('values' in check ? check.values : [check.value], convert);
      return values?.length ? { enum: [...new Set(values)] } : undefined;
    }
    case 'str_length':
    case 'list_length':
      return { minLength: check.min, maxLength: check.max };
    case 'str_format':
      if (check.format === 'ipv4')
        return matching(translateWholePattern(textFormats.ipv4.pattern, 'both', 'table-schema'));
      return { format: check.format === 'url' ? 'uri' : check.format };
    default:
      return ['number', 'datetime', 'time'].includes(familyOf(field)) ? boundKeywords(check, convert) : undefined;
  }
}

function mergeConstraints(field: Field, tracker: LossTracker): Constraints {
  let combined: Constraints = {};
  for (const check of field.checks) {
    const own = isPlain(check, field) ? constraintsOf(check, field) : undefined;
    const merged = own && mergeKeywords(combined, own);
    if (!merged) continue;
    combined = merged;
    markExportedWithoutLabels(tracker, check);
    if (own.format)
      tracker.markChanged(check, 'check', `The format ${own.format} has slightly different rules in \`frictionless\`.`);
    if (check.check === 'unique_values_eq') tracker.markExportedPerRow(check);
  }
  return withinWidth(combined, field);
}

/** Words are matched in any case here, and exactly there. */
const inUsualCases = (words: readonly string[] | undefined): string[] | undefined =>
  words && [
    ...new Set(
      words.flatMap((word) => [
        word,
        word.toLowerCase(),
        word.charAt(0).toUpperCase() + word.slice(1).toLowerCase(),
        word.toUpperCase(),
      ]),
    ),
  ];

export function describeField(field: Field, tracker: LossTracker, unique = false, isItem = false): object {
  const { type, parse } = field;
  const { format, ...constraints } = mergeConstraints(field, tracker);
  const hasMarks = parse.decimal_mark !== undefined || parse.group_mark !== undefined;
  const typeName = isInteger(field)
    ? 'integer'
    : type === 'date'
      ? type
      : (familyNames[familyOf(field)] ?? familyOf(field));
  tracker.markExported(field, 'nullable', 'title', 'description', 'metadata', 'parse');
  if (typeLimits[type])
    tracker.markWeakened(field, 'type', `The type ${typeText(field)} becomes ${typeName}, ${typeLimits[type]}.`);
  if (isInteger(field) && hasMarks)
    tracker.markWeakened(field, 'parse', '`frictionless` does not accept decimal or group marks in an integer.');
  const dateFormat = firstFormatOf(field);
  if (formatsOf(parse).length > 1)
    tracker.markChanged(
      field,
      'parse',
      `A field has one format, so dates written as ${formatsText(formatsOf(parse).slice(1))} are refused.`,
    );
  if (hasDefault(field)) tracker.markDropped(field, 'default', 'the default, so an empty cell stays empty');
  // `frictionless` looks only one level into an array.
  const items = field.type === 'list' && !isItem ? field.items : undefined;
  if (type === 'list' && isItem)
    tracker.markWeakened(field, 'type', 'The items of a list inside a list may be anything.');
  const missingValues = parse.nulls ? [...new Set(['', ...parse.nulls])] : undefined;
  return defined({
    type: typeName,
    format: type === 'binary' ? 'binary' : (format ?? (dateFormat && pythonFormat(dateFormat))),
    title: field.title,
    description: field.description,
    // Inside an array, empty text is a value.
    missingValues: isItem && type === 'string' ? (parse.nulls ?? []) : missingValues,
    decimalChar: isInteger(field) ? undefined : parse.decimal_mark,
    groupChar: parse.group_mark,
    trueValues: inUsualCases(parse.true_values),
    falseValues: inUsualCases(parse.false_values),
    arrayItem: items && describeField(items, tracker, false, true),
    constraints: unlessEmpty(
      defined({
        required: (!field.nullable && !hasDefault(field)) || undefined,
        unique: unique || undefined,
        ...constraints,
      }),
    ),
    metadata: field.metadata,
  });
}
