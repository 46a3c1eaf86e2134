/** Each of the two generations holds at most this many characters of keys, with a charge for each entry. */
const BUDGET = 2_000_000;
const ENTRY_COST = 500;

/** Remembers what was recently made. What goes unused for a whole generation is dropped. */
export class Cache<T> {
  #young = new Map<string, T>();
  #old = new Map<string, T>();
  #size = 0;

  get(key: string, make: () => T): T {
    const known = this.#young.get(key);
    if (known !== undefined) return known;
    const value = this.#old.get(key) ?? make();
    this.#size += key.length + ENTRY_COST;
    if (this.#size > BUDGET)
      [this.#old, this.#young, this.#size] = [this.#young, new Map<string, T>(), key.length];
    this.#young.set(key, value);
    return value;
  }
}
