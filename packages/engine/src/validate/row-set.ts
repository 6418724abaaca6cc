function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/**
 * A bitset of row positions. Each rule's result is stored as one, so the verdict, filters and the grid's marks need
 * only bit operations and no query. An empty set allocates nothing.
 */
export class RowSet {
  readonly length: number;
  #words: Uint32Array | undefined;
  #size: number | undefined;

  /** For a table of `length` rows. */
  constructor(length: number) {
    this.length = length;
  }

  /** From the bytes of its words, as the database gives a set. */
  static fromBase64(length: number, base64: string | null): RowSet {
    const set = new RowSet(length);
    if (base64 === null) return set;
    const [text, bytes] = [atob(base64), new Uint8Array(set.#room().buffer)];
    for (let index = 0; index < bytes.length; index++) bytes[index] = text.charCodeAt(index);
    return set;
  }

  static all(length: number): RowSet {
    return new RowSet(length).complement();
  }

  static union(length: number, sets: readonly RowSet[]): RowSet {
    const union = new RowSet(length);
    for (const set of sets) {
      const words = set.#words;
      if (!words) continue;
      const own = union.#room();
      for (let index = 0; index < own.length; index++) own[index] = (own[index] as number) | (words[index] as number);
    }
    return union;
  }

  #room(): Uint32Array {
    this.#size = undefined;
    this.#words ??= new Uint32Array(Math.ceil(this.length / 32));
    return this.#words;
  }

  add(position: number): void {
    const words = this.#room();
    words[position >>> 5] = (words[position >>> 5] as number) | (1 << position);
  }

  delete(position: number): void {
    const words = this.#room();
    words[position >>> 5] = (words[position >>> 5] as number) & ~(1 << position);
  }

  has(position: number): boolean {
    return ((this.#words?.[position >>> 5] ?? 0) & (1 << position)) !== 0;
  }

  get size(): number {
    this.#size ??= this.#words?.reduce((sum, word) => sum + bitCount(word), 0) ?? 0;
    return this.#size;
  }

  complement(): RowSet {
    const others = new RowSet(this.length);
    const words = others.#room();
    for (let index = 0; index < words.length; index++) words[index] = ~(this.#words?.[index] ?? 0);
    if (this.length % 32 > 0) words[words.length - 1] = (words.at(-1) as number) & ~(-1 << this.length);
    return others;
  }

  intersection(other: RowSet): RowSet {
    const common = new RowSet(this.length);
    const theirs = other.#words;
    common.#words = theirs && this.#words?.map((word, index) => word & (theirs[index] as number));
    return common;
  }

  /** Up to `limit` positions in order, after passing over `offset`. */
  slice(offset: number, limit: number): number[] {
    const words = this.#words ?? [];
    const positions: number[] = [];
    let skip = offset;
    for (let index = 0; index < words.length && positions.length < limit; index++) {
      let word = words[index] as number;
      const count = skip > 0 ? bitCount(word) : 32;
      if (skip >= count) {
        skip -= count;
        continue;
      }
      for (; word !== 0 && positions.length < limit; word &= word - 1) {
        if (skip > 0) skip -= 1;
        else positions.push(index * 32 + 31 - Math.clz32(word & -word));
      }
    }
    return positions;
  }
}
