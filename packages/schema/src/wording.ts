import { type Scalar, scalarText } from './scalar.ts';

export const quoted = (text: string): string => JSON.stringify(text);

/** A value inside a sentence: text in quotes, anything else bare. */
export const displayValue = (value: Scalar): string => (typeof value === 'string' ? quoted(value) : scalarText(value));

export const formatCount = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatCount(count)} ${count === 1 ? singular : plural}`;
}

/** `a, b and c`, cut short after `most` items. */
export function listed(items: readonly string[], conjunction: 'and' | 'or', most = 8): string {
  const parts = items.length > most + 1 ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return parts.length < 2 ? parts.join('') : `${parts.slice(0, -1).join(', ')} ${conjunction} ${parts.at(-1)}`;
}
