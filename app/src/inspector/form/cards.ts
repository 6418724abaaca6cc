import { printJson } from '@schema-studio/schema';
import type { Values } from './use-form.ts';

/** An item of a list of checks, transforms, steps or functions, as a form shows it. */
export interface Card {
  /** Stays the same while the item is edited or moved, and as it enters the document. */
  readonly id: number;
  readonly values: Values;
  /** Set while it is not in the document. `editError` is why it cannot be in the list, whatever its arguments. */
  readonly pending?: { readonly editError?: string | undefined };
}

export const nextId = (cards: readonly Card[]): number => Math.max(0, ...cards.map(({ id }) => id)) + 1;

const contentOf = ({ origin: _origin, ...values }: Values): string => printJson(values);

/**
 * A card for each of the document's items, then the pending ones. An item keeps the id of the card that had its values
 * or, failing that, of the first card left over that has the same `tag`.
 */
export function matchCards(known: readonly Card[], items: readonly Values[], tag: string): Card[] {
  const left = new Map(known.filter(({ pending }) => !pending).map((card) => [card, contentOf(card.values)]));
  const take = (fits: (card: Card, content: string) => boolean): number | undefined => {
    const [card] = [...left].find(([one, content]) => fits(one, content)) ?? [];
    if (card) left.delete(card);
    return card?.id;
  };
  const contents = items.map(contentOf);
  // Of two equal items, the unedited one is the one that kept its index.
  const inPlace = contents.map((own, index) => take((card, content) => card === known[index] && content === own));
  const unchanged = contents.map((own, index) => inPlace[index] ?? take((_, content) => content === own));
  let fresh = nextId(known);
  const cards = items.map((values, index) => ({
    id: unchanged[index] ?? take((card) => card.values[tag] === values[tag]) ?? fresh++,
    values,
  }));
  return [...cards, ...known.filter(({ pending }) => pending)];
}

export const areSameCards = (one: readonly Card[], other: readonly Card[]): boolean =>
  one.length === other.length &&
  one.every(({ id, values }, at) => id === other[at]?.id && contentOf(values) === contentOf(other[at].values));
