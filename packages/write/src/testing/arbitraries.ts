import fc from 'fast-check';
import { column, decimal, list, map, struct } from './write.ts';

/*
 * A sample is a type with an arbitrary of its values. A value has its canonical `text`, its `json`,
 * and what hyparquet should find `stored`.
 */

const bare = (text, stored) => ({ text, json: text, stored });
const quoted = (text, stored) => ({ text, json: JSON.stringify(text), stored });
const nothing = { text: null, json: 'null', stored: null };
const nullable = (values) => fc.option(values, { nil: nothing });

export const texts = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...'=+-@\t\r\n",;\\[]{}: <&\u0000a1', '_x0041_', 'null') }),
);
/** hyparquet reads into plain objects, which swallow this key. */
const keys = texts.filter((key) => key !== '__proto__');
const names = fc.uniqueArray(keys, { minLength: 1, maxLength: 4 });
const dates = fc.date({ min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });

function decimalValue(unscaled, precision, scale) {
  const digits = String(unscaled < 0n ? -unscaled : unscaled).padStart(scale + 1, '0');
  const text = (unscaled < 0n ? '-' : '') + (scale ? `${digits.slice(0, -scale)}.${digits.slice(-scale)}` : digits);
  if (precision <= 18) return bare(text, precision <= 9 ? Number(unscaled) : unscaled);
  return bare(text, Uint8Array.from(Buffer.from(BigInt.asUintN(128, unscaled).toString(16).padStart(32, '0'), 'hex')));
}

export const plainSamples = fc.oneof(
  fc.constantFrom(
    ['string', texts.map((text) => quoted(text, text))],
    ['boolean', fc.boolean().map((value) => bare(String(value), value))],
    ['int32', fc.integer().map((value) => bare(String(value), value))],
    ['int64', fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map((value) => bare(String(value), value))],
    [
      'float64',
      fc
        .double()
        .map((value) => (Number.isFinite(value) ? bare : quoted)(Object.is(value, -0) ? '-0.0' : String(value), value)),
    ],
    ['date', dates.map((date) => quoted(date.toISOString().slice(0, 10), Math.floor(date.getTime() / 864e5)))],
    ['timestamp', dates.map((date) => quoted(`${date.toISOString().slice(0, -1)}000`, BigInt(date.getTime()) * 1000n))],
    ['binary', fc.uint8Array().map((bytes) => quoted(Buffer.from(bytes).toString('base64'), bytes))],
  ),
  {
    weight: 1,
    arbitrary: fc.tuple(fc.integer({ min: 1, max: 38 }), fc.nat(38)).map(([precision, places]) => {
      const scale = places % (precision + 1);
      const limit = 10n ** BigInt(precision) - 1n;
      return [
        decimal(precision, scale),
        fc.bigInt(-limit, limit).map((value) => decimalValue(value, precision, scale)),
      ];
    }),
  },
);

const objectOf = (entries) =>
  bare(
    `{${entries.map(([key, { json }]) => `${JSON.stringify(key)}:${json}`).join(',')}}`,
    Object.fromEntries(entries.map(([key, { stored }]) => [key, stored])),
  );

const namedSamples = (samples) =>
  names.chain((chosen) => fc.tuple(...chosen.map((key) => samples.map(([type, values]) => ({ key, type, values })))));

export function nestedSamples(depth) {
  if (depth === 0) return plainSamples;
  const inner = nestedSamples(depth - 1);
  return fc.oneof(
    plainSamples,
    inner.map(([type, values]) => [
      list(type),
      fc.array(nullable(values), { maxLength: 3 }).map((items) =>
        bare(
          `[${items.map(({ json }) => json)}]`,
          items.map(({ stored }) => stored),
        ),
      ),
    ]),
    inner.map(([type, values]) => [
      map('string', type),
      fc.uniqueArray(fc.tuple(keys, nullable(values)), { maxLength: 3, selector: ([key]) => key }).map(objectOf),
    ]),
    namedSamples(inner).map((fields) => [
      struct(Object.fromEntries(fields.map(({ key, type }) => [key, type]))),
      fc.tuple(...fields.map(({ key, values }) => fc.tuple(fc.constant(key), nullable(values)))).map(objectOf),
    ]),
  );
}

export const tables = (samples) =>
  namedSamples(samples).chain((fields) =>
    fc
      .array(fc.tuple(...fields.map(({ values }) => nullable(values))), { maxLength: 25, size: 'max' })
      .map((values) => ({
        columns: fields.map(({ key, type }) => column(type, key)),
        rows: values.map((row) => row.map(({ text }) => text)),
        values,
      })),
  );
