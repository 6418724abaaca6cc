/**
 * Keeps the entries used in the last few rounds, so an edit reruns only what it changed, and an undo reruns nothing.
 */
export class RecentlyUsedCache<Value> {
  readonly #entries = new Map<string, { value: Value; round: number }>();
  readonly #rounds: number;
  #round = 0;

  constructor(rounds: number) {
    this.#rounds = rounds;
  }

  get(key: string): Value | undefined {
    const entry = this.#entries.get(key);
    if (entry) entry.round = this.#round;
    return entry?.value;
  }

  set(key: string, value: Value): void {
    this.#entries.set(key, { value, round: this.#round });
  }

  /** Returns the evicted values. */
  endRound(): Value[] {
    this.#round += 1;
    return this.#evict((round) => round < this.#round - this.#rounds);
  }

  clear(): Value[] {
    return this.#evict(() => true);
  }

  #evict(isOld: (round: number) => boolean): Value[] {
    const old = [...this.#entries].filter(([, { round }]) => isOld(round));
    for (const [key] of old) this.#entries.delete(key);
    return old.map(([, { value }]) => value);
  }
}
