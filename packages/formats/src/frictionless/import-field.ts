import {
  type ColumnCheck,
  type FieldDocument,
  isScalar,
  type Metadata,
  numberFrom,
  type Parse,
  type Scalar,
  type TypeName,
} from '@schema-studio/schema';
import { type Descriptor, isObject } from '../shared/descriptor.ts';
import { defined, described, knownType } from '../shared/descriptor-import.ts';
import { patternFrom } from '../shared/imported-patterns.ts';
import { boundChecks, integerWithin, lengthChecks } from '../shared/keyword-checks.ts';
import { type Bounds, boundKeys, mapAll } from '../shared/keywords.ts';
import { changed, notImported } from '../shared/loss.ts';
import type { LossReporter } from '../shared/loss-reporter.ts';
import { parseDatetime } from './datetime-formats.ts';

const types = {
  string: 'string',
  number: 'float64',
  integer: 'int64',
  boolean: 'boolean',
  object: 'map',
  array: 'list',
  list: 'string',
  datetime: 'timestamp',
  date: 'date',
  time: 'time',
  year: 'int16',
  yearmonth: 'date',
  duration: 'duration',
  geopoint: 'string',
  geojson: 'map',
  any: 'any',
} as const satisfies Record<string, TypeName>;
type FieldType = keyof typeof types;

const typeChanges: Readonly<Partial<Record<FieldType, string>>> = {
  list: 'A list with a delimiter is read as text. The transform split makes a list of it.',
  yearmonth: 'A yearmonth becomes the first day of its month.',
  duration: 'A duration in months or years is rejected.',
  geopoint: 'A geopoint is read as it is, and not checked.',
  geojson: 'GeoJSON is read as any object.',
};

/** Undefined where the key is absent. A missing value may have a label. */
export function missingValuesOf(owner: Descriptor, reporter: LossReporter): string[] | undefined {
  const list = owner.at('missingValues');
  if (!list.isGiven) return undefined;
  if (list.items().some(({ value }) => isObject(value) && 'label' in value)) {
    reporter.report('missingValues', notImported('the labels of the missing values'));
  }
  return list.items().map((item) => (isObject(item.value) ? item.at('value') : item).text() ?? '');
}

/** The standard lets a descriptor have any other keys. */
export function customKeys(owner: Descriptor): Metadata {
  const own = owner.has('metadata') && isObject(owner.at('metadata').value) ? owner.at('metadata') : undefined;
  return { ...owner.take([...owner.unread(), ...(own ? [] : ['metadata'])]), ...own?.take(own.keys()) };
}

function parseOptionsOf(field: Descriptor, type: FieldType, format: string, reporter: LossReporter): Parse {
  const words = (key: string): string[] | undefined => {
    const given = field.at(key).texts();
    const distinct = given.filter(
      (word, index) => given.findIndex((one) => one.toLowerCase() === word.toLowerCase()) === index,
    );
    return field.has(key) ? distinct : undefined;
  };
  if (type === 'boolean') return { true_values: words('trueValues'), false_values: words('falseValues') };
  if (type === 'yearmonth') return { format: '%Y-%m' };
  if (type === 'number' || type === 'integer') {
    field.at('floatNumber');
    if (field.at('bareNumber').flag() === false) {
      reporter.report('bareNumber', changed('Text around a number, such as % or €, is not ignored.'));
    }
    const mark = field.at('decimalChar').text();
    return { decimal_mark: mark === '.' ? undefined : mark, group_mark: field.at('groupChar').text() || undefined };
  }
  if (!/^(date|time|datetime)$/.test(type) || format === 'default') return {};
  if (format !== 'any') return { format };
  reporter.report('format', changed('The format "any" is taken as ISO 8601. Set parse.format for another format.'));
  return {};
}

function formatChecks(format: string, reporter: LossReporter): ColumnCheck[] {
  if (format === 'email' || format === 'uuid') return [{ check: 'str_format', format }];
  if (format === 'default' || format === 'binary') return [];
  reporter.report(
    'format',
    format === 'uri' ? changed('A URI must be a URL, with "://".') : notImported(`the format ${format}`),
  );
  return format === 'uri' ? [{ check: 'str_format', format: 'url' }] : [];
}

/** A constraint's value may be in the same format as the field's cells. */
function constraintValue(value: Scalar, type: TypeName, parse: Parse): Scalar {
  if (typeof value !== 'string') return value;
  if (typeof parse.format === 'string') return parseDatetime(value, parse.format, type) ?? value;
  const isAmong = (words: readonly string[] = []): boolean =>
    words.some((word) => word.toLowerCase() === value.toLowerCase());
  if (isAmong(parse.true_values) || isAmong(parse.false_values)) return isAmong(parse.true_values);
  if (!/^(int|float)/.test(type)) return value;
  const plain = value.replaceAll(parse.group_mark ?? '', '').replace(parse.decimal_mark ?? '.', '.');
  return /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(plain) ? numberFrom(plain) : plain;
}

function allowedValues(field: Descriptor, convert: (value: Scalar) => Scalar, reporter: LossReporter): ColumnCheck[] {
  const categories = field.at('categories');
  if (categories.items().some(({ value }) => isObject(value) && 'label' in value)) {
    reporter.report('categories', notImported('the labels of the categories'));
  }
  return [field.at('constraints').at('enum'), categories].flatMap((list): ColumnCheck[] => {
    if (!list.isGiven) return [];
    const given = list.items().map(({ value }) => (list === categories && isObject(value) ? value.value : value));
    const values = mapAll(
      given.filter((value) => value !== null),
      (value) => (isScalar(value) ? convert(value) : undefined),
    );
    if (!values) reporter.report('enum', notImported('an enum of lists or objects'));
    return values ? [{ check: 'isin', values }] : [];
  });
}

function textChecks(constraints: Descriptor, type: FieldType, format: string, reporter: LossReporter): ColumnCheck[] {
  if (type !== 'array' && (type !== 'string' || format === 'binary')) return [];
  const [min, max] = [constraints.at('minLength').count(), constraints.at('maxLength').count()];
  if (type === 'array') return lengthChecks('list_length', min, max);
  const pattern = constraints.at('pattern').text();
  return [
    ...lengthChecks('str_length', min, max),
    ...formatChecks(format, reporter),
    ...(pattern === undefined ? [] : [{ check: 'str_fullmatch', pattern: patternFrom('python', pattern) } as const]),
  ];
}

/** The caller has read the keys that only a column has. `inherited` are the missing values of the whole schema. */
export function readField(
  field: Descriptor,
  inherited: readonly string[],
  reporter: LossReporter,
  usual = 'string',
): FieldDocument {
  const given = knownType(field.at('type'), field.at('type').text() ?? usual, Object.keys(types) as FieldType[]);
  const format = field.at('format').text()?.replace(/^fmt:/, '') ?? 'default';
  const constraints = field.at('constraints');
  if (typeChanges[given]) reporter.report('type', changed(typeChanges[given]));
  const nulls = missingValuesOf(field, reporter) ?? inherited;
  if (!nulls.includes('') && !reporter.name?.endsWith('[]')) {
    reporter.report('missingValues', changed('An empty cell is null, although it is not among the missing values.'));
  }
  const words = nulls.filter((word) => word !== '');
  const parse = defined({
    ...parseOptionsOf(field, given, format, reporter),
    nulls: words.length > 0 ? words : undefined,
  });
  const convert = (value: Scalar): Scalar => constraintValue(value, types[given], parse);
  const limits = boundKeys.map((key) => [key, constraints.at(key).scalar()] as const);
  const written: Bounds = Object.fromEntries(
    limits.flatMap(([key, value]) => (value === undefined ? [] : [[key, convert(value)]])),
  );
  const { type, bounds } = given === 'integer' ? integerWithin(written) : { type: types[given], bounds: written };
  const checks = [
    ...boundChecks(given === 'year' ? { minimum: 0, maximum: 9999, ...bounds } : bounds),
    ...allowedValues(field, convert, reporter),
    ...textChecks(constraints, given, format, reporter),
  ];
  const nullable = !constraints.at('required').flag();
  reporter.reportUnread(constraints, 'constraint');
  const hasItems = given === 'array' && field.at('arrayItem').isGiven;
  const isZoned = given === 'datetime' && /%z/.test(format);
  return defined({
    type: given === 'string' && format === 'binary' ? 'binary' : isZoned ? 'timestamptz' : type,
    nullable,
    parse,
    items: hasItems ? readField(field.at('arrayItem'), [], reporter.part('items'), 'any') : undefined,
    checks,
    ...described(field.at('title').text(), field.at('description').text(), customKeys(field)),
  });
}
