import { writeFile } from 'node:fs/promises';
import { InputError, messageOf, type Span } from '@repcl/replay';
import type { SimulationOptions } from './options.ts';
import { simulatedSpans } from './spans.ts';

const SPANS_PER_LINE = 512;
const OTLP_KINDS = { internal: 1, server: 2, client: 3, producer: 4, consumer: 5 };

/** Writes `simulatedSpans` as lines of OTLP JSON, a batch at a time, replacing the file. */
export async function writeSimulation(path: string, options: SimulationOptions): Promise<void> {
  const spans = simulatedSpans(options);
  try {
    await writeFile(path, linesOf(spans));
  } catch (cause) {
    if (!(cause instanceof Error && 'syscall' in cause)) throw cause;
    throw new InputError('unwritable', `Cannot write ${path}: ${messageOf(cause)}`, { cause });
  }
}

function* linesOf(spans: Iterable<Span>): Generator<string> {
  const batch: Span[] = [];
  for (const span of spans) if (batch.push(span) === SPANS_PER_LINE) yield lineOf(batch.splice(0));
  if (batch.length > 0) yield lineOf(batch);
}

function lineOf(batch: readonly Span[]): string {
  const byService = new Map<string, object[]>();
  for (const { service, traceId, spanId, parentSpanId, name, kind, ...span } of batch) {
    if (!byService.has(service)) byService.set(service, []);
    byService.get(service)!.push({
      traceId,
      spanId,
      parentSpanId,
      name,
      kind: OTLP_KINDS[kind],
      startTimeUnixNano: `${span.start}000`,
      endTimeUnixNano: `${span.end}000`,
      attributes: textAttributes(span.attributes),
    });
  }
  const resourceSpans = [...byService].map(([service, spans]) => ({
    resource: { attributes: textAttributes({ 'service.name': service }) },
    scopeSpans: [{ scope: { name: 'repcl simulate' }, spans }],
  }));
  return `${JSON.stringify({ resourceSpans })}\n`;
}

const textAttributes = (attributes: object) =>
  Object.entries(attributes).map(([key, text]: [string, unknown]) => ({
    key,
    value: { stringValue: text },
  }));
