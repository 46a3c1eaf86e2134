import type { SpanRecord } from './span-record.ts';

/** Bounds what spans that never end can hold on to. */
const MAX_OPEN = 16_384;

/** A send that may get an answer. */
export interface Question {
  readonly sent: string;
  asker: SpanRecord | undefined;
}

/** The open span that made each send, which is where an answer to that send belongs. */
export class Questions {
  readonly #open = new Map<string, Question>();

  add(sent: string, asker: SpanRecord): void {
    if (this.#open.size >= MAX_OPEN) {
      const [oldest] = this.#open.values();
      this.forget(oldest!.asker!);
    }
    const question = { sent, asker };
    this.#open.set(sent, question);
    if (asker.questions) asker.questions.push(question);
    else asker.questions = [question];
  }

  askerOf(sent: string): SpanRecord | undefined {
    return this.#open.get(sent)?.asker;
  }

  forget(asker: SpanRecord): void {
    if (!asker.questions) return;
    for (const question of asker.questions) {
      this.#open.delete(question.sent);
      // The tables that a busy `Map` has discarded linger until a full collection. Through them,
      // so would the span and its whole request.
      question.asker = undefined;
    }
    asker.questions = undefined;
  }
}
