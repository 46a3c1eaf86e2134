// Random runs of a few processes, with real clocks ticking along.
import fc from 'fast-check';
import { ReplayClock } from '../../packages/clock/src/index.ts';

const START = Date.UTC(2026, 0, 1) * 1000;
const IDS = [3, 0, 63, 2 ** 39 + 5, 17];

/**
 * With no faults, clocks wander but stay within the bound. `excessSkew`, `backwardSteps`,
 * `smallCap` and `mixedBounds` each break one assumption.
 */
export function computations({ maxEvents = 30, ...faults } = {}) {
  const step = fc.record({
    process: fc.nat(IDS.length - 1),
    // In thousandths of the skew bound.
    wait: fc.oneof(fc.nat(60), fc.nat(60), fc.nat(700)),
    lead: fc.oneof(fc.constant(undefined), fc.nat(faults.excessSkew ? 6000 : 1000)),
    kind: fc.constantFrom('local', 'send', 'send', 'receive', 'receive'),
    message: fc.nat(),
  });
  const perProcess = (arbitrary) =>
    fc.array(arbitrary, { minLength: IDS.length, maxLength: IDS.length });
  return fc
    .record({
      processes: fc.integer({ min: 2, max: IDS.length }),
      interval: fc.constantFrom(8, 1000, 2500),
      skew: fc.constantFrom(2000, 5000, 10_000),
      boundFactors: perProcess(faults.mixedBounds ? fc.constantFrom(0.2, 1, 3) : fc.constant(1)),
      caps: perProcess(faults.smallCap ? fc.integer({ min: 1, max: 3 }) : fc.constant(32)),
      steps: fc.array(step, { minLength: 1, maxLength: maxEvents, size: 'max' }),
    })
    .map((plan) => run(plan, faults));
}

function run({ processes, interval, skew, boundFactors, caps, steps }, { backwardSteps }) {
  const hosts = IDS.slice(0, processes).map((id, i) => {
    const host = { time: 0, lead: i % 2 === 0 ? 0 : skew };
    host.clock = new ReplayClock({
      id,
      skew: `${skew * boundFactors[i]}us`,
      interval: `${interval}us`,
      maxEntries: caps[i],
      now: () => host.time,
    });
    return host;
  });

  const events = [];
  let trueTime = START;
  for (const step of steps) {
    const host = hosts[step.process % processes];
    trueTime += (step.wait * skew) / 1000;
    if (step.lead !== undefined) host.lead = (step.lead * skew) / 1000;
    host.time = Math.max(trueTime + host.lead, backwardSteps ? 0 : host.time);

    // Any send may be received, any number of times; recent ones most often.
    const sends = [...events.keys()].filter((i) => events[i].kind === 'send').slice(-4);
    const from = step.kind === 'receive' ? sends[step.message % sends.length] : undefined;
    const kind = step.kind === 'receive' && from === undefined ? 'send' : step.kind;
    events.push({
      process: host.clock.id,
      kind,
      from,
      time: host.time,
      epoch: Math.floor(host.time / interval),
      timestamp: host.clock[kind](events[from]?.timestamp),
    });
  }
  return { events, epsilon: Math.ceil(skew / interval) };
}

export const FAULTS = [
  {},
  { excessSkew: true },
  { backwardSteps: true },
  { smallCap: true },
  { mixedBounds: true },
  { excessSkew: true, backwardSteps: true, smallCap: true, mixedBounds: true },
];
