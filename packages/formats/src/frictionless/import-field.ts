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
import { type Bounds, boundKeys, spelledAll } from '../shared/keywords.ts';
import type { Site } from '../shared/site.ts';
import { fromSpelt } from './spelt-moments.ts';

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

const weakened: Readonly<Partial<Record<FieldType, string>>> = {
  list: 'A list with a delimiter is read as text. The transform split makes a list of it.',
  yearmonth: 'A yearmonth becomes the first day of its month.',
  duration: 'A duration in months or years does not fit.',
  geopoint: 'A geopoint is read as it is, and not checked.',
  geojson: 'GeoJSON is read as any object.',
};

/** Undefined where the key is absent. A missing value may have a label. */
export function missingValuesOf(owner: Descriptor, site: Site): string[] | undefined {
  const list = owner.at('missingValues');
  if (!list.isGiven) return undefined;
  if (list.items().some(({ value }) => isObject(value) && 'label' in value)) {
    site.lose('missingValues', 'The labels of the missing values are left out.');
  }
  return list.items().map((item) => (isObject(item.value) ? item.at('value') : item).text() ?? '');
}

/** The standard lets a descriptor have any other keys. */
export function customKeys(owner: Descriptor): Metadata {
  const own = owner.has('metadata') && isObject(owner.at('metadata').value) ? owner.at('metadata') : undefined;
  return { ...owner.take([...owner.unread(), ...(own ? [] : ['metadata'])]), ...own?.take(own.keys()) };
}

function spellingOf(field: Descriptor, type: FieldType, format: string, site: Site): Parse {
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
      site.lose('bareNumber', 'Text around a number, such as % or €, is not passed over.');
    }
    const mark = field.at('decimalChar').text();
    return { decimal_mark: mark === '.' ? undefined : mark, group_mark: field.at('groupChar').text() || undefined };
  }
  if (!/^(date|time|datetime)$/.test(type) || format === 'default') return {};
  if (format !== 'any') return { format };
  site.lose('format', 'The format "any" is taken as ISO 8601. Set parse.format for another spelling.');
  return {};
}

function formatChecks(format: string, site: Site): ColumnCheck[] {
  if (format === 'email' || format === 'uuid') return [{ check: 'str_format', format }];
  if (format === 'default' || format === 'binary') return [];
  site.lose('format', format === 'uri' ? 'A URI must be a URL, with "://".' : `The format ${format} is left out.`);
  return format === 'uri' ? [{ check: 'str_format', format: 'url' }] : [];
}

/** A constraint's value may be spelt as the field's cells are. */
function constraintValue(value: Scalar, type: TypeName, parse: Parse): Scalar {
  if (typeof value !== 'string') return value;
  if (parse.format !== undefined) return fromSpelt(value, parse.format, type) ?? value;
  const isAmong = (words: readonly string[] = []): boolean =>
    words.some((word) => word.toLowerCase() === value.toLowerCase());
  if (isAmong(parse.true_values) || isAmong(parse.false_values)) return isAmong(parse.true_values);
  if (!/^(int|float)/.test(type)) return value;
  const plain = value.replaceAll(parse.group_mark ?? '', '').replace(parse.decimal_mark ?? '.', '.');
  return /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(plain) ? numberFrom(plain) : plain;
}

function allowedValues(field: Descriptor, spelt: (value: Scalar) => Scalar, site: Site): ColumnCheck[] {
  const categories = field.at('categories');
  if (categories.items().some(({ value }) => isObject(value) && 'label' in value)) {
    site.lose('categories', 'The labels of the categories are left out.');
  }
  return [field.at('constraints').at('enum'), categories].flatMap((list): ColumnCheck[] => {
    if (!list.isGiven) return [];
    const given = list.items().map(({ value }) => (list === categories && isObject(value) ? value.value : value));
    const values = spelledAll(
      given.filter((value) => value !== null),
      (value) => (isScalar(value) ? spelt(value) : undefined),
    );
    if (!values) site.lose('enum', 'An enum of lists or objects is left out.');
    return values ? [{ check: 'isin', values }] : [];
  });
}

function textChecks(constraints: Descriptor, type: FieldType, format: string, site: Site): ColumnCheck[] {
  if (type !== 'array' && (type !== 'string' || format === 'binary')) return [];
  const [min, max] = [constraints.at('minLength').count(), constraints.at('maxLength').count()];
  if (type === 'array') return lengthChecks('list_length', min, max);
  const pattern = constraints.at('pattern').text();
  return [
    ...lengthChecks('str_length', min, max),
    ...formatChecks(format, site),
    ...(pattern === undefined ? [] : [{ check: 'str_fullmatch', pattern: patternFrom('python', pattern) } as const]),
  ];
}

/** The caller has read the keys that only a column has. `inherited` are the missing values of the whole schema. */
export function readField(
  field: Descriptor,
  inherited: readonly string[],
  site: Site,
  usual = 'string',
): FieldDocument {
  const given = knownType(field.at('type'), field.at('type').text() ?? usual, Object.keys(types) as FieldType[]);
  const format = field.at('format').text()?.replace(/^fmt:/, '') ?? 'default';
  const constraints = field.at('constraints');
  if (weakened[given]) site.lose('type', weakened[given]);
  const nulls = missingValuesOf(field, site) ?? inherited;
  if (!nulls.includes('') && !site.name?.endsWith('[]')) {
    site.lose('missingValues', 'An empty cell is null, although it is not among the missing values.');
  }
  const words = nulls.filter((word) => word !== '');
  const parse = defined({ ...spellingOf(field, given, format, site), nulls: words.length > 0 ? words : undefined });
  const spelt = (value: Scalar): Scalar => constraintValue(value, types[given], parse);
  const limits = boundKeys.map((key) => [key, constraints.at(key).scalar()] as const);
  const written: Bounds = Object.fromEntries(
    limits.flatMap(([key, value]) => (value === undefined ? [] : [[key, spelt(value)]])),
  );
  const { type, bounds } = given === 'integer' ? integerWithin(written) : { type: types[given], bounds: written };
  const checks = [
    ...boundChecks(given === 'year' ? { minimum: 0, maximum: 9999, ...bounds } : bounds),
    ...allowedValues(field, spelt, site),
    ...textChecks(constraints, given, format, site),
  ];
  const nullable = !constraints.at('required').flag();
  site.loseUnread(constraints, 'constraint');
  const hasItems = given === 'array' && field.at('arrayItem').isGiven;
  const isZoned = given === 'datetime' && /%z/.test(format);
  return defined({
    type: given === 'string' && format === 'binary' ? 'binary' : isZoned ? 'timestamptz' : type,
    nullable,
    parse,
    items: hasItems ? readField(field.at('arrayItem'), [], site.part('items'), 'any') : undefined,
    checks,
    ...described(field.at('title').text(), field.at('description').text(), customKeys(field)),
  });
}
