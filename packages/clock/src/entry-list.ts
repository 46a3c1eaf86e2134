import { isLater } from './timestamp.ts';

/** Entries in order of process id, held in reusable columns so that a tick allocates nothing. */
export class EntryList {
  size = 0;
  ids = new Float64Array(8);
  epochs = new Float64Array(8);
  counters = new Float64Array(8);

  push(id: number, epoch: number, counter: number): void {
    if (this.size === this.ids.length) this.#grow();
    this.#set(this.size++, id, epoch, counter);
  }

  indexOf(id: number): number {
    for (let i = 0; i < this.size; i++) if (this.ids[i] === id) return i;
    return -1;
  }

  /** Adds, in its place, an entry for a process that has none. */
  insert(id: number, epoch: number, counter: number): void {
    if (this.size === this.ids.length) this.#grow();
    let at = this.size++;
    for (; at > 0 && this.ids[at - 1]! > id; at--) this.#move(at - 1, at);
    this.#set(at, id, epoch, counter);
  }

  /** Becomes the later of `a`'s and `b`'s entries for each process but `except`. */
  mergeFrom(a: EntryList, b: EntryList, except: number): void {
    this.size = 0;
    for (let i = 0, j = 0; i < a.size || j < b.size;) {
      const idOfA = i < a.size ? a.ids[i]! : Infinity;
      const idOfB = j < b.size ? b.ids[j]! : Infinity;
      const takeA =
        idOfA === idOfB ? a.isLaterThan(i, b.epochs[j]!, b.counters[j]!) : idOfA < idOfB;
      if (takeA && idOfA !== except) this.push(idOfA, a.epochs[i]!, a.counters[i]!);
      if (!takeA && idOfB !== except) this.push(idOfB, b.epochs[j]!, b.counters[j]!);
      if (idOfA <= idOfB) i++;
      if (idOfB <= idOfA) j++;
    }
  }

  /** Drops the entries at or below a position. */
  dropUpTo(epoch: number, counter: number): void {
    let kept = 0;
    for (let i = 0; i < this.size; i++) {
      if (this.isLaterThan(i, epoch, counter)) this.#move(i, kept++);
    }
    this.size = kept;
  }

  /** The index of the entry that comes at `rank` when the latest, at 0, comes first. */
  indexOfLatest(rank: number): number {
    const { epochs, counters } = this;
    const indexes = Array.from({ length: this.size }, (_, i) => i);
    return indexes.sort((a, b) => epochs[b]! - epochs[a]! || counters[b]! - counters[a]!)[rank]!;
  }

  isLaterThan(index: number, epoch: number, counter: number): boolean {
    return isLater(this.epochs[index]!, this.counters[index]!, epoch, counter);
  }

  #set(index: number, id: number, epoch: number, counter: number): void {
    this.ids[index] = id;
    this.epochs[index] = epoch;
    this.counters[index] = counter;
  }

  #move(from: number, to: number): void {
    this.#set(to, this.ids[from]!, this.epochs[from]!, this.counters[from]!);
  }

  #grow(): void {
    for (const column of ['ids', 'epochs', 'counters'] as const) {
      const larger = new Float64Array(this.size * 2);
      larger.set(this[column]);
      this[column] = larger;
    }
  }
}
