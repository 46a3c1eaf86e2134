// Clocks whose timestamp is one 64-bit number. A replay follows `<`, and ties are free.
import { timestampsOf, type Rival } from './rival.ts';

const WORD = 8;

export const wallClock: Rival = (_, events) => ({
  precedes: (a, b) => events[a]!.time < events[b]!.time,
  bytes: WORD,
});

export const lamportClock: Rival = (_, events) => {
  const times = timestampsOf<number>(events, (_, last = 0, sent = 0) => Math.max(last, sent) + 1);
  return { precedes: (a, b) => times[a]! < times[b]!, bytes: WORD };
};

interface Hybrid {
  readonly time: number;
  readonly counter: number;
}

export const hybridLogicalClock: Rival = (_, events) => {
  const stamps = timestampsOf<Hybrid>(events, (event, last, message) => {
    const time = Math.max(event.time, last?.time ?? 0, message?.time ?? 0);
    const after = (known: Hybrid | undefined) => (known?.time === time ? known.counter + 1 : 0);
    return { time, counter: Math.max(after(last), after(message)) };
  });
  const lead = (a: Hybrid, b: Hybrid) => b.time - a.time || b.counter - a.counter;
  return { precedes: (a, b) => lead(stamps[a]!, stamps[b]!) > 0, bytes: WORD };
};
