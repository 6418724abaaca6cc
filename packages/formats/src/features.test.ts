import { loadSchema, printDocument } from '@schema-studio/schema';
import { describe, expect, test } from 'vitest';
import {
  checkSettings,
  columnCheckFeatures,
  columnKeyFeatures,
  supportOf,
  tableCheckFeatures,
  tableKeyFeatures,
  typeFeatures,
  variantsOf,
} from './features.ts';
import { formats } from './registry.ts';
import { fittingChecks, other } from './testing/every-type.ts';

const checks = (settings) => [
  ...columnCheckFeatures(settings),
  // The other checks of a table do not look at `ignore_nulls`.
  ...tableCheckFeatures(settings).filter(
    ({ name }) => !(settings && 'ignore_nulls' in settings) || ['expr', 'aggregate'].includes(name),
  ),
];

test('every sample is a valid document', () => {
  const all = [...typeFeatures, ...[undefined, ...Object.values(checkSettings)].flatMap(checks)];
  expect(all.flatMap(({ document }) => loadSchema(printDocument(document)).diagnostics)).toEqual([]);
});

test('an exporter that ignores a feature is detected', () => {
  const careless = { name: 'careless', export: () => ({ text: '', losses: [] }) };
  expect(new Set([...typeFeatures, ...checks()].map((feature) => supportOf(feature, careless)))).toEqual(
    new Set(['unchanged']),
  );
});

describe.for(formats.flatMap(variantsOf))('$name', (variant) => {
  const unchanged = (features) =>
    features.filter((feature) => supportOf(feature, variant) === 'unchanged').map(({ name }) => name);

  test('exports each type, or reports it', () => {
    expect(unchanged(typeFeatures)).toEqual([]);
  });

  test('of the types that it exports alike, reports all but one', () => {
    const alike = new Map();
    for (const feature of typeFeatures.filter((one) => supportOf(one, variant) === 'exported')) {
      const { text } = variant.export(feature.document);
      alike.set(text, [...(alike.get(text) ?? []), feature.name]);
    }
    expect([...alike.values()].filter((names) => names.length > 1)).toEqual([]);
  });

  test('exports each check, or reports it', () => {
    expect(unchanged(checks())).toEqual([]);
  });

  test('exports each check on each type that it fits, or reports it', () => {
    const passedOver = fittingChecks.flatMap(({ field, checks }) => {
      const exportWith = (some) =>
        variant.export({ version: 1, columns: [other, { name: 'a', ...field, checks: some }] });
      const usual = exportWith([]).text;
      const isExportedOrReported = (one) => {
        const { text, losses } = exportWith([one]);
        return text !== usual || losses.some(({ check }) => check === one.check);
      };
      return checks.filter((one) => !isExportedOrReported(one)).map(({ check }) => `${check} on ${field.type}`);
    });
    expect(passedOver).toEqual([]);
  });

  test('exports each key, or reports it', () => {
    // These two convert nothing in any case, and a table has no place for another column.
    const implied = { 'json-schema': ['coerce'], postgres: ['coerce', 'strict'] }[variant.name] ?? [];
    expect(unchanged([...columnKeyFeatures, ...tableKeyFeatures])).toEqual(implied);
  });

  test.for(Object.keys(checkSettings))('exports %s on each check, or reports it', (key) => {
    const settings = checkSettings[key];
    const kept = checks(settings).filter((feature) => supportOf(feature, variant) !== 'dropped');
    const plain = (feature) =>
      checks().find((other) => other.name === feature.name && !other.document.checks === !feature.document.checks);
    expect(unchanged(kept.map((feature) => ({ ...feature, without: plain(feature).document })))).toEqual([]);
  });
});
