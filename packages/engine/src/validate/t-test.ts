import type { Relationship } from '@schema-studio/schema';
import type { Statistics } from '../results.ts';

export interface SampleStatistics {
  readonly name: string;
  readonly count: number;
  readonly mean: number | null;
  readonly variance: number | null;
}

interface Hypothesis {
  readonly mean: number;
  readonly equalVariance: boolean;
  readonly relationship: Relationship;
  readonly alpha: number;
}

function statistic(
  [one, other]: readonly SampleStatistics[],
  { mean, equalVariance }: Hypothesis,
): { t: number; df: number } {
  const numbers = (sample: SampleStatistics | undefined): [number, number, number] => [
    sample?.count ?? 0,
    sample?.mean ?? Number.NaN,
    sample?.variance ?? Number.NaN,
  ];
  const [n1, mean1, variance1] = numbers(one);
  if (!other) return { t: (mean1 - mean) / Math.sqrt(variance1 / n1), df: n1 - 1 };
  const [n2, mean2, variance2] = numbers(other);
  if (equalVariance) {
    // A sample of one value has no variance, and adds nothing to the pooled one.
    const squares = (n1 > 1 ? (n1 - 1) * variance1 : 0) + (n2 > 1 ? (n2 - 1) * variance2 : 0);
    const df = n1 + n2 - 2;
    return { t: (mean1 - mean2) / Math.sqrt((squares / df) * (1 / n1 + 1 / n2)), df };
  }
  const [error1, error2] = [variance1 / n1, variance2 / n2];
  const df = (error1 + error2) ** 2 / (error1 ** 2 / (n1 - 1) + error2 ** 2 / (n2 - 1));
  return { t: (mean1 - mean2) / Math.sqrt(error1 + error2), df: Number.isNaN(df) ? 1 : df };
}

/** Student's or Welch's test, with a two-sided p. A test that cannot be computed does not hold. */
export async function tTest(
  samples: readonly SampleStatistics[],
  hypothesis: Hypothesis,
): Promise<{ holds: boolean; statistics: Statistics }> {
  const { default: cdf } = await import('@stdlib/stats-base-dists-t-cdf');
  const { t, df } = statistic(samples, hypothesis);
  const p = Number.isNaN(t) ? Number.NaN : Number.isFinite(t) ? 2 * cdf(-Math.abs(t), df) : 0;
  const { alpha, relationship } = hypothesis;
  const holds = {
    greater_than: t > 0 && p / 2 < alpha,
    less_than: t < 0 && p / 2 < alpha,
    not_equal: p < alpha,
    equal: p >= alpha,
  }[relationship];
  const finite = (value: number | null): number | null => (Number.isFinite(value) ? value : null);
  const described = samples.map(({ name, count, mean, variance }) => ({
    name,
    count,
    mean: finite(mean),
    stddev: finite(Math.sqrt(variance ?? Number.NaN)),
  }));
  return { holds, statistics: { t: finite(t), p: finite(p), df: Number.isNaN(t) ? null : df, samples: described } };
}
