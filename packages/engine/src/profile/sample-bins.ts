import { duckdb } from '@schema-studio/compile';
import { build, type Origin, types } from '@schema-studio/schema';
import type { Bin } from '../results.ts';
import type { Validation } from '../validate/validation.ts';
import { countBins, edgesFor, sizeOf } from './bins.ts';
import { cachingScanner } from './caching-scanner.ts';

const { cast, share, when } = build;

const isSame = (one: Origin | undefined, other: Origin): boolean =>
  one?.file === other.file && JSON.stringify(one?.path) === JSON.stringify(other.path);

/** The samples of the t-test that is written at `origin`, on the same bins. */
export async function sampleBins(
  { database, frame, plan }: Validation,
  origin: Origin,
  signal?: AbortSignal,
): Promise<{ name: string; bins: Bin[] }[]> {
  const test = plan.rules.find((rule) => rule.test.kind === 'ttest' && isSame(rule.origin, origin))?.test;
  if (test?.kind !== 'ttest') return [];
  const scanner = cachingScanner(database, frame, signal);
  const samples = test.samples.map(({ name, value }) => ({
    name,
    size: share(sizeOf(share(cast(when(test.applies, value), types.float)))),
  }));
  const sizes = samples.map(({ size }) => size);
  const all = sizes.map((_, index) => `x${index}`).join(', ');
  const [[min = null, max = null] = []] = await scanner.rows<(string | null)[]>(
    `SELECT CAST(min(least(${all})) AS VARCHAR) AS r0, CAST(max(greatest(${all})) AS VARCHAR) AS r1
    FROM (${duckdb.selectAs('x', sizes, frame)})`,
  );
  const edges = min === null || max === null ? undefined : edgesFor(types.float, min, max);
  const found = [];
  for (const { name, size } of samples)
    found.push({ name, bins: edges ? await countBins(scanner, frame, size, edges) : [] });
  return found;
}
