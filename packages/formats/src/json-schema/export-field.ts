import { translatePattern } from '@schema-studio/compile';
import {
  type Column,
  type ColumnCheck,
  type Field,
  familyOf,
  isScalar,
  numberFrom,
  type Scalar,
  type Schema,
  type TableCheck,
  toNumber,
  typeText,
} from '@schema-studio/schema';
import { hasDefault, isPlain } from '../shared/checks.ts';
import { defined, unlessEmpty } from '../shared/descriptor-import.ts';
import {
  boundKeywords,
  jsonValue,
  mapAll,
  markExportedWithoutLabels,
  mergeKeywords,
  textKeywords,
  withinWidth,
} from '../shared/keywords.ts';
import type { LossTracker } from '../shared/loss-tracker.ts';
import { annotations, localPatterns } from './vocabulary.ts';

export type Subschema = Readonly<Record<string, unknown>>;

/** Whether a null passes: a default fills it, and a check that does not ignore it refuses it. */
const takesNull = (field: Field): boolean =>
  hasDefault(field) ||
  (field.nullable &&
    !field.checks.some(
      (check) => check.ignore_nulls === false && check.check !== 'expr' && isPlain({ ...check, ignore_nulls: true }),
    ));

/** The keywords for a check, applied to a value that is not null. */
export function keywordsOf(check: ColumnCheck, field: Field): Subschema | undefined {
  const convert = (value: Scalar): Scalar | undefined => jsonValue(value, field);
  if (field.type === 'any') return undefined;
  const among = (given: readonly Scalar[], wanted: boolean): Subschema | undefined => {
    const values = mapAll(given, convert);
    if (!values) return undefined;
    if (values.length === 0) return wanted ? { not: { type: jsonType(field) } } : {};
    const list =
      values.length === 1
        ? { const: values[0] }
        : { enum: [...new Map(values.map((value) => [JSON.stringify(value), value])).values()] };
    return wanted ? list : { not: list };
  };
  switch (check.check) {
    case 'equal_to':
    case 'not_equal_to':
      return among([check.value], check.check === 'equal_to');
    case 'isin':
    case 'notin':
    case 'unique_values_eq':
      return among(check.values, check.check !== 'notin');
    default:
      return familyOf(field) === 'number' ? boundKeywords(check, convert) : textKeywords(check);
  }
}

export function markPartialCheck(check: ColumnCheck | TableCheck, tracker: LossTracker): void {
  if (check.check === 'unique_values_eq') tracker.markExportedPerRow(check);
  if (check.check === 'str_format' && (check.format === 'email' || check.format === 'url')) {
    tracker.markChanged(check, 'check', `The format ${check.format} has slightly different rules in each validator.`);
  }
}

export function jsonType(field: Field): string | undefined {
  if (field.type.startsWith('int') || (field.type === 'decimal' && field.scale === 0)) return 'integer';
  const family = familyOf(field);
  if (family === 'number' || family === 'boolean') return family;
  if (family === 'map' || family === 'struct') return 'object';
  return family === 'any' ? undefined : family === 'list' ? 'array' : 'string';
}

function typeKeywords(field: Field, tracker: LossTracker, isStrict: boolean): Subschema {
  switch (field.type) {
    case 'float32':
      tracker.markWeakened(field, 'type', 'The type float32 becomes number, of any size.');
      return {};
    case 'decimal': {
      // Validators compute multipleOf in floats, by which 19.99 is no multiple of 0.01.
      if (field.scale > 0)
        tracker.markWeakened(
          field,
          'type',
          `The type ${typeText(field)} becomes number, with any digits after the point.`,
        );
      const limit = `1${'0'.repeat(field.precision - field.scale)}`;
      return { exclusiveMinimum: numberFrom(`-${limit}`), exclusiveMaximum: numberFrom(limit) };
    }
    case 'date':
    case 'duration':
      return { format: field.type };
    case 'timestamptz':
      return { format: 'date-time' };
    case 'time':
    case 'timestamp':
      return { pattern: localPatterns[field.type] };
    case 'binary':
      return { contentEncoding: 'base64' };
    case 'list':
      return { items: unlessEmpty(describeField(field.items, tracker, isStrict)) };
    case 'map': {
      const isText = jsonType(field.keys) === 'string';
      if (!isText)
        tracker.markWeakened(
          field.keys,
          'type',
          `The type ${typeText(field.keys)} becomes text, as all JSON keys are.`,
        );
      const keys = isText ? describeField(field.keys, tracker, isStrict) : {};
      return {
        propertyNames: Object.keys(keys).length > 1 ? keys : undefined,
        additionalProperties: unlessEmpty(describeField(field.values, tracker, isStrict)),
      };
    }
    case 'struct':
      return describeMembers(field.fields, tracker, isStrict);
    default:
      return {};
  }
}

export function describeAnnotations(subject: Field | Schema, tracker: LossTracker): Subschema {
  const entries = Object.entries(subject.metadata ?? {});
  const fits = ([key, value]: [string, unknown]): boolean =>
    annotations.includes(key) &&
    (key === 'examples' ? Array.isArray(value) : typeof value === (key === '$comment' ? 'string' : 'boolean'));
  const others = entries.filter((entry) => !fits(entry)).map(([key]) => key);
  tracker.markExported(subject as Field, 'title', 'description', 'metadata');
  // Strict validators refuse a schema that has a keyword of its own.
  if (others.length > 0) tracker.markDropped(subject, 'metadata', `the metadata ${others.join(', ')}`);
  return { title: subject.title, description: subject.description, ...Object.fromEntries(entries.filter(fits)) };
}

function withNull({ const: only, ...keywords }: Subschema): Subschema {
  const values = only === undefined ? keywords.enum : [only];
  return Array.isArray(values) ? { ...keywords, enum: [...values, null] } : keywords;
}

function describeField(field: Field, tracker: LossTracker, isStrict: boolean): Subschema {
  const [type, isNullable] = [jsonType(field), takesNull(field)];
  const adjust = (keywords: Subschema): Subschema => (isNullable ? withNull(keywords) : keywords);
  let keywords = typeKeywords(field, tracker, isStrict);
  const others: Subschema[] = [];
  for (const check of field.checks) {
    const own = isPlain({ ...check, ignore_nulls: true }) ? keywordsOf(check, field) : undefined;
    if (!own) continue;
    const merged = mergeKeywords(keywords, adjust(own));
    if (merged) keywords = merged;
    else others.push(adjust(own));
    markExportedWithoutLabels(tracker, check);
    markPartialCheck(check, tracker);
  }
  tracker.markExported(field, 'nullable', 'coerce');
  if (hasDefault(field))
    tracker.markWeakened(field, 'default', 'The default is only an annotation: a validator does not fill it in.');
  const given = field.default ?? undefined;
  return defined({
    ...describeAnnotations(field, tracker),
    type: type && isNullable ? [type, 'null'] : type,
    ...(!type && !isNullable && { not: { type: 'null' } }),
    ...withoutLooserBounds(withinWidth(keywords, field)),
    allOf: unlessEmpty(others),
    default: isScalar(given) ? (jsonValue(given, field) ?? given) : given,
  });
}

/** Of an inclusive and an exclusive bound on one side, only the tighter is kept. */
function withoutLooserBounds(keywords: Subschema): Subschema {
  const gap = (one: string, other: string): number =>
    toNumber((keywords[one] ?? '') as Scalar) - toNumber((keywords[other] ?? '') as Scalar);
  return {
    ...keywords,
    ...(gap('minimum', 'exclusiveMinimum') > 0 && { exclusiveMinimum: undefined }),
    ...(gap('maximum', 'exclusiveMaximum') < 0 && { exclusiveMaximum: undefined }),
  };
}

/** An absent key of a required column is null, so only a column that rejects null has a required key. */
export function describeMembers(columns: readonly Column[], tracker: LossTracker, isStrict: boolean): Subschema {
  const [properties, patterns] = [new Map<string, Subschema>(), new Map<string, Subschema>()];
  for (const column of columns) {
    const key = column.regex ? translatePattern(column.name, 'both', 'ecmascript') : column.name;
    if (key === undefined) {
      tracker.markDropped(column, 'regex', 'the column, since its pattern cannot be translated for JSON Schema');
      continue;
    }
    (column.regex ? patterns : properties).set(key, describeField(column, tracker, isStrict));
    tracker.markExported(column, 'required', 'regex');
    if (column.regex && column.required)
      tracker.markWeakened(column, 'required', 'A record passes even if no key matches the pattern.');
  }
  const requiredNames = columns.filter((column) => column.required && !column.regex && !takesNull(column));
  return {
    properties,
    patternProperties: patterns.size > 0 ? patterns : undefined,
    required: unlessEmpty(requiredNames.map(({ name }) => name)),
    additionalProperties: isStrict ? false : undefined,
  };
}
