// Random columns, with records that are valid for them. Values are in their canonical form.
import fc from 'fast-check';

/** A number is `{ digits }`, since a double would round it. */
const raw = (value) => ({ digits: String(value) });
export const printJson = (value) => JSON.stringify(value).replace(/\{"digits":"([^"]*)"\}/g, '$1');
export const parseJson = (json) =>
  JSON.parse(
    json.replace(/"(?:[^"\\]|\\.)*"|(-?\d[\d.eE+-]*)/gs, (all, digits) => (digits ? `{"digits":"${all}"}` : all)),
  );

export const formulas = ['=1+1', '-1+2', '-A1', '@a', '+44 20 7946 0958', '\tx', '+A1/B2+C'];
const texts = fc.oneof(
  fc.constantFrom(...formulas, '', ' ', ' a ', '-25.5', '+3', '-', '-Infinity', 'null', 'NaN', '007', '1e5', 'true'),
  fc.constantFrom('# a', '[1]', '{"a":1}', 'a\r\nb', 'a\rb', '\n', '_x0041_', "'a'", '\ufeffa', '\u00a0', 'a\u0000b'),
  fc.string({ unit: fc.constantFrom(...'"\',;|\\\n :<&a1é😀\u001e\u001f\u2028'), maxLength: 6 }),
);

const integers = (bits) => {
  const limit = 2n ** BigInt(bits - 1);
  return fc.oneof(fc.constantFrom(-limit, limit - 1n, 0n), fc.bigInt(-limit, limit - 1n)).map(raw);
};
const floats = (values) =>
  fc
    .oneof(values, fc.constantFrom(Number.NaN, Infinity, -Infinity, -0, 0.1 + 0.2, -25.5, 1e21, 2 ** 24 + 2))
    .map((value) => (Number.isFinite(value) ? raw(Object.is(value, -0) ? '-0.0' : value.toExponential()) : `${value}`));

function decimals(precision, scale) {
  const limit = 10n ** BigInt(precision) - 1n;
  return fc.oneof(fc.bigInt(-limit, limit), fc.constantFrom(0n, 1n, -limit)).map((unscaled) => {
    const digits = String(unscaled < 0n ? -unscaled : unscaled).padStart(scale + 1, '0');
    return raw((unscaled < 0n ? '-' : '') + (scale ? `${digits.slice(0, -scale)}.${digits.slice(-scale)}` : digits));
  });
}

const dates = fc.oneof(
  fc.constantFrom('0001-01-01', '1899-12-31', '1900-01-01', '1900-02-28', '1900-03-01', '1970-01-01', '9999-12-31'),
  fc
    .date({ min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true })
    .map((date) => date.toISOString().slice(0, 10)),
);
const times = fc.constantFrom(
  '00:00:00',
  '23:59:59.999999',
  '23:59:59.999',
  '12:30:01.5',
  '00:00:00.000001',
  '09:05:07',
);
const timestamps = fc.tuple(dates, times).map((parts) => parts.join('T'));
const anyValues = fc.oneof(
  texts,
  fc.boolean(),
  fc.constantFrom(...['-1', '1.5', '12345678901234567890', '0.30000000000000004'].map(raw)),
  fc.constantFrom([], {}, [raw(1), 'a', null], { a: { b: [true] } }),
);

const plainValues = {
  string: texts,
  boolean: fc.boolean(),
  int8: integers(8),
  int16: integers(16),
  int32: integers(32),
  int64: integers(64),
  float32: floats(fc.float({ min: -(2 ** 127), max: 2 ** 127, noNaN: true })),
  float64: floats(fc.double()),
  date: dates,
  time: times,
  timestamp: timestamps,
  timestamptz: timestamps.map((text) => `${text}Z`),
  duration: fc.constantFrom('PT0S', '-PT1H30M', 'P1D', 'P60D', 'P400DT1.5S', 'PT0.000001S', '-P2DT3S', 'P99999D'),
  binary: fc.constantFrom('', 'AA==', '/w==', '+A1/B2+C', '1234', 'null', 'aGVsbG8='),
  any: anyValues,
};

export const plainTypes = [
  ...Object.keys(plainValues).map((type) => ({ type })),
  { type: 'decimal', precision: 38, scale: 10 },
];

const decimalTypes = fc
  .tuple(fc.integer({ min: 1, max: 38 }), fc.nat(38))
  .map(([precision, places]) => ({ type: 'decimal', precision, scale: places % (precision + 1) }));
const names = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom('a', 'b', 'c', 'id', 'unit price', 'größe') },
  fc.constantFrom('2024', '7', '# d', ' e ', 'f,g', 'h;i', 'j"k', 'l\nm', '=1+1', 'n.o', '[p]', 'constructor', 'true'),
);

function fields(depth) {
  const plain = fc.oneof({ weight: 8, arbitrary: fc.constantFrom(...plainTypes) }, decimalTypes);
  const keys = fc.constantFrom('string', 'int32', 'date', 'boolean').map((type) => ({ type }));
  const nested = () =>
    fc.oneof(
      fc.record({ type: fc.constant('list'), items: fields(depth - 1) }),
      fc.record({ type: fc.constant('map'), keys, values: fields(depth - 1) }),
      fc.record({ type: fc.constant('struct'), fields: columns(depth - 1, 0, 3) }),
    );
  return fc
    .tuple(depth === 0 ? plain : fc.oneof(plain, nested()), fc.boolean())
    .map(([type, nullable]) => ({ ...type, nullable }));
}

function columns(depth, minLength, maxLength) {
  return fc.uniqueArray(
    fc.tuple(names, fields(depth), fc.boolean()).map(([name, field, required]) => ({ name, ...field, required })),
    { minLength, maxLength, selector: ({ name }) => name },
  );
}

const keyTexts = (type) => plainValues[type].map((key) => key.digits ?? String(key)).filter((key) => key.trim() !== '');

function presentValues(field) {
  if (field.type === 'decimal') return decimals(field.precision, field.scale);
  if (field.type === 'list') return fc.array(values(field.items), { maxLength: 3 });
  if (field.type === 'struct') return records(field.fields);
  if (field.type !== 'map') return plainValues[field.type];
  return fc.array(fc.tuple(keyTexts(field.keys.type), values(field.values)), { maxLength: 3 }).map(Object.fromEntries);
}

const values = (field) => (field.nullable ? fc.option(presentValues(field), { freq: 3 }) : presentValues(field));

/** Objects, which may lack the keys that are not required. */
export function records(declared) {
  const entry = (field) => {
    const present = values(field).map((value) => [[field.name, value]]);
    return field.required ? present : fc.option(present, { nil: [], freq: 3 });
  };
  return fc.tuple(...declared.map(entry)).map((entries) => Object.fromEntries(entries.flat()));
}

export const tables = columns(3, 1, 4).chain((declared) =>
  fc.record({
    columns: fc.constant(declared),
    rows: fc.array(records(declared), { minLength: 1, maxLength: 8 }),
    exactText: fc.boolean(),
  }),
);
