import { loadSchema, printDocument } from '@schema-studio/schema';
import { describe, expect, test } from 'vitest';
import {
  checkSettings,
  columnCheckFeatures,
  columnKeyFeatures,
  fateOf,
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

test('every sample is a sound document', () => {
  const all = [...typeFeatures, ...[undefined, ...Object.values(checkSettings)].flatMap(checks)];
  expect(all.flatMap(({ document }) => loadSchema(printDocument(document)).diagnostics)).toEqual([]);
});

test('an exporter that passes over a feature is found out', () => {
  const careless = { name: 'careless', export: () => ({ text: '', losses: [] }) };
  expect(new Set([...typeFeatures, ...checks()].map((feature) => fateOf(feature, careless)))).toEqual(
    new Set(['unsaid']),
  );
});

describe.for(formats.flatMap(variantsOf))('$name', (variant) => {
  const unsaid = (features) =>
    features.filter((feature) => fateOf(feature, variant) === 'unsaid').map(({ name }) => name);

  test('spells each type, or reports it', () => {
    expect(unsaid(typeFeatures)).toEqual([]);
  });

  test('of the types that it spells alike, reports all but one', () => {
    const alike = new Map();
    for (const feature of typeFeatures.filter((one) => fateOf(one, variant) === 'carried')) {
      const { text } = variant.export(feature.document);
      alike.set(text, [...(alike.get(text) ?? []), feature.name]);
    }
    expect([...alike.values()].filter((names) => names.length > 1)).toEqual([]);
  });

  test('spells each check, or reports it', () => {
    expect(unsaid(checks())).toEqual([]);
  });

  test('spells each check on each type that it fits, or reports it', () => {
    const passedOver = fittingChecks.flatMap(({ field, checks }) => {
      const exportWith = (some) =>
        variant.export({ version: 1, columns: [other, { name: 'a', ...field, checks: some }] });
      const usual = exportWith([]).text;
      const isSaid = (one) => {
        const { text, losses } = exportWith([one]);
        return text !== usual || losses.some(({ check }) => check === one.check);
      };
      return checks.filter((one) => !isSaid(one)).map(({ check }) => `${check} on ${field.type}`);
    });
    expect(passedOver).toEqual([]);
  });

  test('spells each key, or reports it', () => {
    // These two convert nothing in any case, and a table has no place for another column.
    const implied = { 'json-schema': ['coerce'], postgres: ['coerce', 'strict'] }[variant.name] ?? [];
    expect(unsaid([...columnKeyFeatures, ...tableKeyFeatures])).toEqual(implied);
  });

  test.for(Object.keys(checkSettings))('spells %s on each check, or reports it', (key) => {
    const settings = checkSettings[key];
    const kept = checks(settings).filter((feature) => fateOf(feature, variant) !== 'lost');
    const plain = (feature) =>
      checks().find((other) => other.name === feature.name && !other.document.checks === !feature.document.checks);
    expect(unsaid(kept.map((feature) => ({ ...feature, without: plain(feature).document })))).toEqual([]);
  });
});
