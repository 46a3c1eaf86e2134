// Two drones patrol, each with its own clock and tracer. Time is simulated, so every flight is alike.
import { rm } from 'node:fs/promises';
import {
  defaultTextMapGetter,
  defaultTextMapSetter,
  ROOT_CONTEXT,
  trace,
} from '@opentelemetry/api';
import type { Attributes, Context } from '@opentelemetry/api';
import { resourceFromAttributes } from '@opentelemetry/resources';
import { BasicTracerProvider, BatchSpanProcessor } from '@opentelemetry/sdk-trace-base';
import { FileSpanExporter, RepClPropagator, RepClSpanProcessor } from 'repcl';
import { ReplayClock } from 'repcl/clock';
import { SECTORS, TAKE_OFF, type Drone } from './field.ts';

const TICKS = 24;
const TICK_MS = 100;
/** B moves first in each tick, and A this much later. */
const A_LAGS_MS = 20;
const B_CLOCK_LEADS_MS = 5;
/** The ticks in which wind holds B back, and in which A radios its position so that B catches up. */
const GUSTS = [6, 10, 18];
const RADIO = 12;
const [GREEN_LED, WHITE_LED] = [2, 5];

/** Writes the spans of one flight, stamped with this skew bound. */
export async function fly(path: string, skew: string): Promise<void> {
  await rm(path, { force: true });
  const exporter = new FileSpanExporter({ path });
  const takeOffTime = Date.UTC(2026, 0, 1);
  let time = takeOffTime;

  function launch(drone: Drone, id: number, lead: number) {
    const clock = new ReplayClock({ id, skew, now: () => (time + lead) * 1000 });
    const provider = new BasicTracerProvider({
      resource: resourceFromAttributes({ 'service.name': `drone-${drone}` }),
      spanProcessors: [new RepClSpanProcessor({ clock }), new BatchSpanProcessor(exporter)],
    });
    const record = (
      name: string,
      attributes: Attributes,
      parent = ROOT_CONTEXT,
      during?: (context: Context) => void,
    ) => {
      const startTime = new Date(time + lead);
      const span = provider.getTracer('drones').startSpan(name, { startTime, attributes }, parent);
      during?.(trace.setSpan(parent, span));
      span.end(startTime);
    };
    let sector = TAKE_OFF[drone];
    const moveTo = (next: number) => record('move', { drone, sector: (sector = next % SECTORS) });
    return {
      provider,
      radio: new RepClPropagator({ clock }),
      record,
      moveTo,
      sector: () => sector,
    };
  }

  const [a, b] = [launch('A', 1, 0), launch('B', 2, B_CLOCK_LEADS_MS)];
  let target: number | undefined;
  for (let tick = 0; tick < TICKS; tick++) {
    time = takeOffTime + tick * TICK_MS;
    if (!GUSTS.includes(tick)) b.moveTo((target ?? b.sector()) + 1);
    target = undefined;
    if (tick === WHITE_LED) b.record('led', { colour: 'white' });

    time += A_LAGS_MS;
    a.moveTo(a.sector() + 1);
    if (tick === GREEN_LED) a.record('led', { colour: 'green' });
    if (tick !== RADIO) continue;
    const message = {};
    a.record('call', {}, ROOT_CONTEXT, (context) =>
      a.radio.inject(context, message, defaultTextMapSetter),
    );
    b.record('hear', {}, b.radio.extract(ROOT_CONTEXT, message, defaultTextMapGetter));
    target = a.sector() + SECTORS / 2;
  }
  await a.provider.forceFlush();
  await b.provider.forceFlush();
  await exporter.shutdown();
}
