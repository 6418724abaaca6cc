/** Keeps what the last few rounds used, so that an edit reruns only what it touched, and an undo nothing. */
export class Recent<Value> {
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

  /** Gives what is forgotten now. */
  endRound(): Value[] {
    this.#round += 1;
    return this.#forget((round) => round < this.#round - this.#rounds);
  }

  clear(): Value[] {
    return this.#forget(() => true);
  }

  #forget(isOld: (round: number) => boolean): Value[] {
    const old = [...this.#entries].filter(([, { round }]) => isOld(round));
    for (const [key] of old) this.#entries.delete(key);
    return old.map(([, { value }]) => value);
  }
}
