import { type RefObject, useEffect, useLayoutEffect, useState } from 'react';
import { areSameCards, type Card, matchCards, nextId } from './cards.ts';
import { cardFormId, useFormState } from './unfinished.ts';
import type { Values } from './use-form.ts';

interface Cards {
  /** One for each item, in their order, and then the pending ones. */
  readonly cards: readonly (Card & { readonly formId: string; readonly autoFocus: boolean })[];
  /** Without `pending`, the item has just been put in the document. */
  add(values: Values, pending: Card['pending']): void;
  /** A pending card's item has been put in the document. */
  markApplied(id: number): void;
  discard(id: number): void;
}

/** The cards of a list whose items name their kind by the key `tag`. */
export function useCards(tag: string, items: readonly Values[]): Cards {
  const [{ cards: known = [] }, setState] = useFormState(tag);
  const [focused, setFocused] = useState<number>();
  const cards = matchCards(known, items, tag);
  useLayoutEffect(() => {
    if (!areSameCards(cards, known)) setState({ cards });
  });
  return {
    cards: cards.map((card) => ({ ...card, formId: cardFormId(tag, card), autoFocus: card.id === focused })),
    add(values, pending) {
      const id = nextId(cards);
      setState({ cards: [...cards, { id, values, pending }] });
      setFocused(id);
    },
    markApplied: (id) =>
      setState({ cards: cards.map((card) => (card.id === id ? { id, values: card.values } : card)) }),
    discard(id) {
      setState({ cards: cards.filter((card) => card.id !== id) });
      setFocused(undefined);
    },
  };
}

/** Focuses a new card's first field and selects its starting value, so that typing replaces it. */
export function useCardFocus(card: RefObject<HTMLElement | null>, autoFocus: boolean): void {
  useEffect(() => {
    if (!autoFocus) return;
    const first = card.current?.querySelector<HTMLElement>(':scope > fieldset :is(input, textarea, [aria-haspopup])');
    // The menu that added the card holds the focus until it has closed.
    const frame = requestAnimationFrame(() => {
      first?.focus();
      if (first instanceof HTMLInputElement || first instanceof HTMLTextAreaElement) first.select();
    });
    return () => cancelAnimationFrame(frame);
  }, [card, autoFocus]);
}
