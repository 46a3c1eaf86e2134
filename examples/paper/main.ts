// The paper's worked example: P1 sends at 50 (A) and P3 at 40 (C); P2 receives A's message at 48
// (B) and C's at 52 (D). Run it with `npx tsx examples/paper/main.ts`.
import { encode, ReplayClock, type Timestamp } from 'repcl/clock';
import { allOrders, recordingOf, type Span } from 'repcl/replay';

function run(epsilon: number): Record<string, Timestamp> {
  let time = 0;
  const start = (id: number) => {
    const clock = new ReplayClock({ id, skew: `${epsilon}ms`, now: () => time * 1000 });
    return (at: number) => {
      time = at;
      return clock;
    };
  };
  const [p1At, p2At, p3At] = [start(1), start(2), start(3)];
  const A = p1At(50).send();
  const C = p3At(40).send();
  return { A, B: p2At(48).receive(A), C, D: p2At(52).receive(C) };
}

function offsetsOf({ mx, entries }: Timestamp): string {
  const offsets = [1, 2, 3].map((id) => {
    const entry = entries.find(({ process }) => process === id);
    return entry ? mx - entry.epoch : 'ε';
  });
  return `[${offsets.join(', ')}]`;
}

/** A span with only a start stamp is one event. */
function spanOf([name, timestamp]: [string, Timestamp]): Span {
  return {
    traceId: '1'.repeat(32),
    spanId: name.toLowerCase().repeat(16),
    parentSpanId: undefined,
    name,
    service: `P${timestamp.process}`,
    kind: 'internal',
    start: 0,
    end: 0,
    status: 'unset',
    statusMessage: undefined,
    attributes: { 'repcl.start': encode(timestamp) },
    resource: {},
    events: [],
    links: [],
    droppedAttributes: 0,
    droppedEvents: 0,
  };
}

for (const epsilon of [5, 20]) {
  const events = Object.entries(run(epsilon));
  console.log(`ε = ${epsilon}`);
  for (const [name, timestamp] of events) {
    const offsets = offsetsOf(timestamp).padEnd(10);
    console.log(`  ${name}  mx ${timestamp.mx}  offsets ${offsets}  stamp ${encode(timestamp)}`);
  }
  const orders = [...allOrders(recordingOf(events.map(spanOf)))];
  const spelled = orders.map((order) => order.map(({ name }) => name).join(''));
  console.log(`  orders: ${spelled.join(' ')}\n`);
}
