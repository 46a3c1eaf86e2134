import { isLater } from './timestamp.ts';

/** Entries in order of process id, held in reusable columns so that a tick allocates nothing. */
export class EntryList {
  size = 0;
  ids = new Float64Array(8);
  epochs = new Float64Array(8);
  counters = new Float64Array(8);

  push(id: number, epoch: number, counter: number): void {
    this.#reserve(this.size + 1);
    this.#set(this.size++, id, epoch, counter);
  }

  copy({ ids, epochs, counters, size }: EntryList): void {
    this.size = 0;
    for (let i = 0; i < size; i++) this.push(ids[i]!, epochs[i]!, counters[i]!);
  }

  hasIdsOf({ ids, size }: EntryList): boolean {
    if (size !== this.size) return false;
    for (let i = 0; i < size; i++) if (ids[i] !== this.ids[i]) return false;
    return true;
  }

  /** The index, `from` or later, at which a process's entry is or would be. */
  seek(id: number, from: number): number {
    const { ids, size } = this;
    let at = from;
    while (at < size && ids[at]! < id) at++;
    return at;
  }

  /** Moves an entry to a position, unless it is later already. */
  raise(index: number, epoch: number, counter: number): void {
    if (this.isLaterThan(index, epoch, counter)) return;
    this.epochs[index] = epoch;
    this.counters[index] = counter;
  }

  /** Adds, in its place, an entry for a process that has none. */
  insert(id: number, epoch: number, counter: number): void {
    this.#reserve(this.size + 1);
    let at = this.size++;
    for (; at > 0 && this.ids[at - 1]! > id; at--) this.#move(at - 1, at);
    this.#set(at, id, epoch, counter);
  }

  /** `insert` for a whole list, in one pass from the back. */
  insertAll({ ids, epochs, counters, size }: EntryList): void {
    let ours = this.size - 1;
    this.#reserve(this.size + size);
    this.size += size;
    for (let theirs = size - 1; theirs >= 0; theirs--) {
      const id = ids[theirs]!;
      for (; ours >= 0 && this.ids[ours]! > id; ours--) this.#move(ours, ours + theirs + 1);
      this.#set(ours + theirs + 1, id, epochs[theirs]!, counters[theirs]!);
    }
  }

  /** Drops the entries at or below a position. */
  dropUpTo(epoch: number, counter: number): void {
    let kept = 0;
    for (let i = 0; i < this.size; i++) {
      if (!this.isLaterThan(i, epoch, counter)) continue;
      if (kept < i) this.#move(i, kept);
      kept++;
    }
    this.size = kept;
  }

  /** The index of the entry that comes at `rank` when the latest, at 0, comes first. */
  indexOfLatest(rank: number): number {
    // A busy service at its cap mostly has one entry too many, and that needs no sorting.
    if (rank === this.size - 1) return this.#indexOfEarliest();
    const { epochs, counters } = this;
    const indexes = Array.from({ length: this.size }, (_, i) => i);
    return indexes.sort((a, b) => epochs[b]! - epochs[a]! || counters[b]! - counters[a]!)[rank]!;
  }

  isLaterThan(index: number, epoch: number, counter: number): boolean {
    return isLater(this.epochs[index]!, this.counters[index]!, epoch, counter);
  }

  #indexOfEarliest(): number {
    let earliest = 0;
    for (let i = 1; i < this.size; i++) {
      if (this.isLaterThan(earliest, this.epochs[i]!, this.counters[i]!)) earliest = i;
    }
    return earliest;
  }

  #set(index: number, id: number, epoch: number, counter: number): void {
    this.ids[index] = id;
    this.epochs[index] = epoch;
    this.counters[index] = counter;
  }

  #move(from: number, to: number): void {
    this.#set(to, this.ids[from]!, this.epochs[from]!, this.counters[from]!);
  }

  #reserve(size: number): void {
    if (size > this.ids.length) this.#grow(size);
  }

  #grow(size: number): void {
    for (const column of ['ids', 'epochs', 'counters'] as const) {
      const larger = new Float64Array(size * 2);
      larger.set(this[column]);
      this[column] = larger;
    }
  }
}
