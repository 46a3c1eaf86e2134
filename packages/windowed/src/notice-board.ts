import type { Notice } from '@repcl/replay';
import { figure } from '@repcl/util';

/** Keeps the first notice of each code, and counts the repeats. */
export class NoticeBoard {
  readonly #notices = new Map<string, { first: Notice; count: number }>();
  readonly #onFirst: (notice: Notice) => void;

  constructor(onFirst: (notice: Notice) => void) {
    this.#onFirst = onFirst;
  }

  post(notice: Notice): void {
    const known = this.#notices.get(notice.code);
    if (known) {
      known.count += notice.count;
    } else {
      this.#notices.set(notice.code, { first: notice, count: notice.count });
      this.#onFirst(notice);
    }
  }

  get notices(): Notice[] {
    return Array.from(this.#notices.values(), ({ first, count }) => {
      const total = count > first.count ? ` In all: ${figure(count)}.` : '';
      return { ...first, count, message: first.message + total };
    });
  }
}
