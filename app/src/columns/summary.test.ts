import type { Profile } from '@schema-studio/engine';
import type { TypeName } from '@schema-studio/schema';
import { expect, test } from 'vitest';
import { summarise } from './summary.ts';

const profile: Profile = {
  count: 1000,
  empty: 0,
  unconverted: 0,
  distinct: 8,
  estimated: false,
  binsOf: 'values',
  bins: [],
  frequent: [],
};

test.each<[TypeName, Partial<Profile>, string[]]>([
  ['string', {}, ['8 values']],
  ['string', { distinct: 700, estimated: true }, ['about 700 values']],
  ['int64', { distinct: 1000 }, ['all distinct']],
  ['int64', { distinct: 1000, estimated: true }, []],
  ['int64', { empty: 1 }, ['<1% empty']],
  ['int64', { empty: 300 }, ['30% empty']],
  ['int64', { empty: 999, distinct: 1 }, ['>99% empty']],
  ['string', { empty: 1000, distinct: 0 }, ['all empty']],
])('%s with %j reads %j', (type, facts, words) => {
  expect(summarise({ ...profile, ...facts }, type)).toEqual(words);
});
