import type { IncomingMessage } from 'node:http';
import { BODY_LIMIT, LIMITS } from './limits.ts';
import { Refusal } from './refusal.ts';

export const tooLarge = (): Refusal =>
  new Refusal(413, `A batch may take at most ${BODY_LIMIT}. Send smaller ones.`);

/** Reads request bodies, within one allowance of memory for them all. */
export class Uploads {
  #bytes = 0;
  /** A way to give up each unfinished upload, the oldest first. */
  readonly #unfinished = new Set<(refusal: Refusal) => void>();

  read(request: IncomingMessage): Promise<Buffer> {
    if (Number(request.headers['content-length']) > LIMITS.body) throw tooLarge();
    return new Promise((resolve, reject) => {
      let chunks: Buffer[] = [];
      let bytes = 0;
      const settle = (refusal?: Refusal) => {
        if (!this.#unfinished.delete(settle)) return;
        this.#bytes -= bytes;
        if (refusal) reject(refusal);
        else resolve(Buffer.concat(chunks));
        chunks = [];
      };
      this.#unfinished.add(settle);

      // After a refusal the rest is read and dropped, or the client might never see the answer.
      request.on('data', (chunk: Buffer) => {
        if (!this.#unfinished.has(settle)) return;
        chunks.push(chunk);
        bytes += chunk.length;
        this.#bytes += chunk.length;
        if (bytes > LIMITS.body) settle(tooLarge());
        this.#makeRoom();
      });
      request.on('end', () => settle());
      request.on('error', () => settle(new Refusal(503, 'The request broke off.')));
    });
  }

  /** Refuses the oldest uploads first, so that stalled clients cannot keep the others out. */
  #makeRoom(): void {
    for (const giveUp of this.#unfinished) {
      if (this.#bytes <= LIMITS.arriving) return;
      giveUp(new Refusal(429, 'Too many requests are arriving at once.'));
    }
  }
}
