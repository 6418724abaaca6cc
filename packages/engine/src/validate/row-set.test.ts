import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RowSet } from './row-set.ts';

function setOf(flags) {
  const set = new RowSet(flags.length);
  for (const [position, flag] of flags.entries()) if (flag) set.add(position);
  return set;
}

test('agrees with an array of booleans', () =>
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.boolean(), fc.boolean()), { maxLength: 130, size: 'max' }),
      fc.nat(70),
      fc.nat(70),
      (pairs, offset, limit) => {
        const [one, other] = [setOf(pairs.map(([a]) => a)), setOf(pairs.map(([, b]) => b))];
        const results = [
          [RowSet.union(pairs.length, [one, other]), ([a, b]) => a || b],
          [one.intersection(other.complement()), ([a, b]) => a && !b],
          [one.complement(), ([a]) => !a],
        ];
        for (const [set, rule] of results) {
          const positions = [...pairs.keys()].filter((position) => rule(pairs[position]));
          expect([set.size, set.slice(offset, limit)]).toEqual([
            positions.length,
            positions.slice(offset, offset + limit),
          ]);
          expect([...pairs.keys()].filter((position) => set.has(position))).toEqual(positions);
        }
      },
    ),
    { seed: 1 },
  ));
