import { formatCount, type Origin } from '@schema-studio/schema';
import type { ReactNode } from 'react';
import { useEngineQuery, useStudio } from '../../state/index.ts';
import { Bars } from '../profile/bars.tsx';
import { isFrom } from './check-count.tsx';
import styles from './checks.module.css';

function figure(value: number | null): string {
  if (value === null) return 'none';
  if (value !== 0 && Math.abs(value) < 1e-4) return value.toExponential(1);
  return value.toLocaleString(
    'en-US',
    Math.abs(value) < 1000 ? { maximumSignificantDigits: 4 } : { maximumFractionDigits: 0 },
  );
}

/** A t-test's samples on one axis, with their means, and its result. */
export function Hypothesis({ origin }: { readonly origin: Origin }): ReactNode {
  const tested = useStudio(({ result }) => result?.outcome.hypotheses.find((one) => isFrom(one.origin, origin)));
  const { data } = useEngineQuery('sampleBins', tested && [tested.origin]);
  if (!tested) return null;
  const { t, p, df, samples } = tested.statistics;
  const axis = data?.[0]?.bins ?? [];
  const [low, high] = [Number(axis[0]?.from), Number(axis.at(-1)?.to)];
  return (
    <figure className={styles.hypothesis}>
      {[...samples.entries()].map(([position, { name, count, mean }]) => (
        <div key={position}>
          <p>
            <strong>{name}</strong> n = {formatCount(count)} · mean {figure(mean)}
          </p>
          <div className={styles.sample}>
            <Bars bins={data?.[position]?.bins ?? []} />
            {mean !== null && high > low && <i style={{ left: `${(100 * (mean - low)) / (high - low)}%` }} />}
          </div>
        </div>
      ))}
      {axis.length > 0 && (
        <p className={styles.axis}>
          <span>{figure(low)}</span>
          <span>{figure(high)}</span>
        </p>
      )}
      <figcaption>
        {t === null
          ? 'The test needs two or more values in each sample, and some spread.'
          : `t = ${figure(t)} · p = ${figure(p)} · df = ${figure(df)}`}
      </figcaption>
    </figure>
  );
}
