import { encode, ReplayClock } from '../../packages/clock/src/index.ts';

let spansMade = 0;

/** A span as the readers give it, with an id of its own. */
export function span(fields = {}) {
  return {
    traceId: 'a'.repeat(32),
    spanId: (++spansMade).toString(16).padStart(16, '0'),
    parentSpanId: undefined,
    name: 'work',
    service: 'shop',
    kind: 'internal',
    start: 0,
    end: 0,
    status: 'unset',
    statusMessage: undefined,
    attributes: {},
    resource: {},
    events: [],
    links: [],
    droppedAttributes: 0,
    droppedEvents: 0,
    ...fields,
  };
}

/** A span that records one event. */
export const spanAt = (timestamp, name, fields = {}) =>
  span({ name, ...fields, attributes: { 'repcl.start': encode(timestamp), ...fields.attributes } });

/** One span for each event of a computation, named by the event's index. */
export const spansOf = (events) => events.map(({ timestamp }, i) => spanAt(timestamp, String(i)));

/** A clock whose time, in milliseconds, is set by hand: `clock.at(50).send()`. */
export function manualClock(id, options = {}) {
  let time = 0;
  const clock = new ReplayClock({ id, now: () => time * 1000, ...options });
  return Object.assign(clock, { at: (milliseconds) => ((time = milliseconds), clock) });
}

/** The paper's worked example. */
export function workedExample(epsilon) {
  const [p1, p2, p3] = [1, 2, 3].map((id) => manualClock(id, { skew: `${epsilon}ms` }));
  const A = p1.at(50).send();
  const C = p3.at(40).send();
  const B = p2.at(48).receive(A);
  const D = p2.at(52).receive(C);
  return Object.entries({ A, B, C, D }).map(([name, timestamp]) => spanAt(timestamp, name));
}

/** One line of OTLP JSON. Attribute values must be strings. */
export function otlpLine(spans) {
  const pairs = (attributes) =>
    Object.entries(attributes).map(([key, stringValue]) => ({ key, value: { stringValue } }));
  const resourceSpans = spans.map(({ service, traceId, spanId, parentSpanId, name, ...rest }) => {
    const times = { startTimeUnixNano: `${rest.start}000`, endTimeUnixNano: `${rest.end}000` };
    const attributes = pairs(rest.attributes);
    return {
      resource: { attributes: pairs({ 'service.name': service }) },
      scopeSpans: [{ spans: [{ traceId, spanId, parentSpanId, name, ...times, attributes }] }],
    };
  });
  return `${JSON.stringify({ resourceSpans })}\n`;
}
