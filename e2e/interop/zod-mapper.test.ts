import { builtInFunctions, transforms } from '@schema-studio/schema';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs } from './seeded.ts';
import { agreesWithEngine, loaded } from './typescript/against-engine.ts';
import {
  expressions,
  manyExpressions,
  oneField,
  targets,
  transformUses,
  wholeMappings,
} from './typescript/mapping-cases.ts';

const inFives = (items) => items.flatMap((_, index) => (index % 5 ? [] : [items.slice(index, index + 5)]));

function isSound({ document }) {
  try {
    return Boolean(loaded(document));
  } catch {
    return false;
  }
}

test('there is a case for every transform and every function', () => {
  expect(new Set(transformUses.map(({ transform }) => transform))).toEqual(new Set(Object.keys(transforms)));
  expect(
    builtInFunctions.filter(({ name }) => !expressions.some((expr) => new RegExp(`\\b${name}\\(`).test(expr))),
  ).toEqual([]);
});

describe('whole mappings', () => agreesWithEngine(wholeMappings));

describe('each conversion', () => agreesWithEngine(targets.map((target) => oneField(target, {}))));

describe('each transform', () =>
  agreesWithEngine(transformUses.map((transform) => oneField('any', { transforms: [transform] }))));

describe('each function and operator', () => {
  const untyped = expressions.filter((expr) => isSound(manyExpressions([expr])));
  agreesWithEngine([
    ...inFives(expressions).map((some) => manyExpressions(some, 'typed')),
    ...inFives(untyped).map((some) => manyExpressions(some)),
  ]);
});

describe('seeded random chains of transforms', () => {
  const field = fc.record({
    transforms: fc.array(fc.constantFrom(...transformUses), { minLength: 1, maxLength: 3 }),
    on_error: fc.constantFrom('reject', 'nullify'),
  });
  const cases = fc.tuple(fc.constantFrom(...targets), field).map(([target, chain]) => oneField(target, chain));
  agreesWithEngine(fc.sample(cases.filter(isSound), { numRuns: runs(30), seed: 7 }));
});
