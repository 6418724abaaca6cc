import type { ReactNode } from 'react';
import styles from './columns.module.css';

const [width, height, gap] = [56, 20, 1];

export function SmallChart({ bars }: { readonly bars: readonly number[] }): ReactNode {
  const tallest = Math.max(...bars);
  const step = (width + gap) / bars.length;
  const outline = bars.map((count, index) => {
    const rise = count === 0 ? 0 : Math.max(1.5, (height * count) / tallest);
    return `M${index * step} ${height}v${-rise}h${step - gap}v${rise}z`;
  });
  return (
    <svg viewBox={`0 0 ${width} ${height}`} preserveAspectRatio="none" aria-hidden="true" className={styles.chart}>
      <path d={outline.join('')} />
    </svg>
  );
}
