export const lists = `
function mapItems<Result, Item = never>(list: readonly Item[] | null, change: (item: Item) => Result): Result[] | null {
  return list && list.map((item) => change(item));
}

function filterItems<Item = never>(list: readonly Item[] | null, keep: (item: Item) => unknown): Item[] | null {
  return list && list.filter((item) => keep(item));
}

const countOf = lift((list: readonly unknown[]) => BigInt(list.length));

/** Counts from 0, and back from -1. */
function itemAt<Item = never>(list: readonly Item[] | null, index: bigint | null): Item | null {
  return index === null ? null : (list?.at(Number(index)) ?? null);
}

function concatLists<Item>(left: readonly Item[] | null, right: readonly Item[] | null): Item[] | null {
  return left && right && [...left, ...right];
}

function present<Item>(list: readonly (Item | null)[] | null): Item[] {
  return (list ?? []).filter((item): item is Item => item !== null);
}

const join = lift((list: readonly (string | null)[], mark: string) => present(list).join(mark));

function least<Item = never>(list: readonly (Item | null)[] | null): Item | null {
  return present(list).sort(order).at(0) ?? null;
}

function greatest<Item = never>(list: readonly (Item | null)[] | null): Item | null {
  return present(list).sort(order).at(-1) ?? null;
}

function sum(list: readonly (bigint | null)[] | null, precision?: number): bigint | null {
  const items = present(list);
  return items.length === 0 ? null : within(items.reduce((total, item) => total + item), precision);
}

function sumFloats(list: readonly (number | null)[] | null): number | null {
  const items = present(list);
  return items.length === 0 ? null : items.reduce((total, item) => total + item, 0);
}

const countDistinct = lift((list: readonly unknown[]) => {
  const items = present(list).sort(order);
  return BigInt(items.filter((item, index) => index === 0 || order(item, items[index - 1]) !== 0).length);
});
`;
