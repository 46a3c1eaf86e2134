import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { batchOf } from '@repcl/replay';
import { InputError, messageOf, optionName } from '@repcl/util';
import type { LoggedBatch, SpanLog } from '../span-log.ts';
import { decodeBatch, encodingOf, gunzipped, isGzipped } from './decode.ts';
import { LIMITS } from './limits.ts';
import { accept, CONTENT_TYPES, Refusal, refuse, type Encoding } from './refusal.ts';
import { Uploads } from './uploads.ts';

export const TRACES_PATH = '/v1/traces';

export interface ReceiverEvents {
  /** A batch is in the file, and is about to be acknowledged. */
  onBatch(batch: LoggedBatch): void;
  onRefusal(refusal: Refusal): void;
}

/** An OTLP/HTTP server that acknowledges a batch only once the log holds it. */
export class Receiver {
  readonly #log: SpanLog;
  readonly #events: ReceiverEvents;
  readonly #uploads = new Uploads();
  readonly #underWay = new Set<Promise<void>>();
  readonly #server = createServer(
    { requestTimeout: LIMITS.requestTime, connectionsCheckingInterval: 1000 },
    (request, response) => {
      const answer = this.#answer(request, response).then(() => void this.#underWay.delete(answer));
      this.#underWay.add(answer);
    },
  );

  constructor(log: SpanLog, events: ReceiverEvents) {
    this.#log = log;
    this.#events = events;
  }

  /** Returns the server's address, without a path. */
  async listen(port: number, host: string): Promise<string> {
    try {
      await once(this.#server.listen(port, host), 'listening');
    } catch (cause) {
      const advice = `Choose another ${optionName('port')}, or 0 for any free one.`;
      const message = `Cannot listen on ${host} port ${port}: ${messageOf(cause)}\n${advice}`;
      throw new InputError('cannot-listen', message, { cause });
    }
    const bound = this.#server.address() as AddressInfo;
    return `http://${bound.family === 'IPv6' ? `[${bound.address}]` : bound.address}:${bound.port}`;
  }

  async close(): Promise<void> {
    const deadline = setTimeout(() => this.#server.closeAllConnections(), LIMITS.grace);
    await new Promise((resolve) => this.#server.close(resolve));
    clearTimeout(deadline);
    await Promise.all(this.#underWay);
  }

  async #answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const encoding = encodingOf(request.headers);
    const refusal = await this.#record(request, encoding).catch((error: unknown) =>
      error instanceof Refusal ? error : new Refusal(400, messageOf(error)),
    );
    if (!this.#server.listening) response.setHeader('connection', 'close');
    if (!refusal) {
      accept(response, encoding!);
      return;
    }
    refuse(response, encoding ?? 'json', refusal);
    // Metrics, logs and health checks hold no spans, so refusing them loses nothing.
    if (refusal.status !== 404 && refusal.status !== 405) this.#events.onRefusal(refusal);
  }

  async #record(request: IncomingMessage, encoding: Encoding | undefined): Promise<undefined> {
    if (request.url?.split('?')[0] !== TRACES_PATH) {
      throw new Refusal(404, `This server takes only spans, at ${TRACES_PATH}.`);
    }
    if (request.method !== 'POST') throw new Refusal(405, 'Send spans with POST.');
    if (!encoding) {
      const types = Object.values(CONTENT_TYPES).join(' or ');
      throw new Refusal(415, `The Content-Type must be ${types}.`);
    }
    const needsGunzip = isGzipped(request.headers);
    const body = await this.#uploads.read(request);
    if (this.#log.unwrittenBytes > LIMITS.unwritten) {
      throw new Refusal(429, 'Spans are arriving faster than the disk takes them.');
    }

    const { line, spans } = await decodeBatch(needsGunzip ? gunzipped(body) : body, encoding);
    if (spans.length === 0) return;
    const summary = batchOf(spans);
    const ids = spans.map(({ traceId, spanId }) => traceId + spanId).join('');
    const hash = createHash('sha256').update(ids, 'latin1').update(summary.extents);
    const place = await this.#log.append(line).catch((error: unknown) => {
      throw new Refusal(503, `Cannot write ${this.#log.path}: ${messageOf(error)}.`);
    });
    this.#events.onBatch({ ...summary, digest: hash.digest('base64'), place });
  }
}
