import { afterEach, describe, expect, test, vi } from 'vitest';
import { manualClock } from '../../../test/support/spans.ts';
import { compare, decode, encode, positionOf, ReplayClock } from '../src/index.ts';

afterEach(() => vi.restoreAllMocks());

describe('settings', () => {
  test.each([
    ['id', -1],
    ['id', 1.5],
    ['id', '3'],
    ['skew', 10],
    ['skew', '10'],
    ['skew', '0ms'],
    ['skew', '-1ms'],
    ['skew', '9999h'],
    ['interval', '0.5us'],
    ['interval', '2h'],
    ['maxEntries', 0],
    ['maxAhead', 'soon'],
    ['now', 5],
  ])('%s of %j is refused by name', (setting, value) => {
    expect(() => new ReplayClock({ [setting]: value })).toThrow(new RegExp(`^${setting} must`));
  });

  test('have defaults, and round the bound up to whole epochs', () => {
    const defaults = { skew: 10_000, interval: 1000, maxEntries: 32, maxAhead: 5e6 };
    expect(new ReplayClock().settings).toMatchObject(defaults);
    expect(new ReplayClock({ skew: '1.1ms', interval: '8µs' }).local().epsilon).toBe(138);
  });

  test('random ids differ, and leave the slots alone', () => {
    const ids = new Set(Array.from({ length: 100 }, () => new ReplayClock().id));
    expect(ids.size).toBe(100);
    expect(Math.min(...ids)).toBeGreaterThan(63);
  });
});

test('a timestamp is frozen all the way down', () => {
  const timestamp = manualClock(1).local();
  const parts = [timestamp, timestamp.floor, timestamp.entries, timestamp.entries[0]];
  expect(parts.map(Object.isFrozen)).toEqual([true, true, true, true]);
});

test('the string forms are the same events as the object forms', () => {
  const message = manualClock(9).at(52).send();
  const [fast, plain] = [manualClock(1).at(50), manualClock(1).at(50)];
  expect(fast.receiveStamp(encode(message))).toBe(encode(plain.receive(message)));
  expect(decode(fast.stamp())).toEqual(plain.local());
});

test.each([
  ['ahead', manualClock(2).at(5101).send()],
  ['interval', manualClock(2, { interval: '2ms' }).send()],
])('a stamp refused as %s leaves the clock as it was', (reason, message) => {
  const clock = manualClock(1).at(100);
  expect(() => clock.receive(message)).toThrow(expect.objectContaining({ reason }));
  expect(clock.local()).toEqual(manualClock(1).at(100).local());
});

test('timestamps with different intervals do not compare', () => {
  const other = manualClock(2, { interval: '2ms' }).local();
  expect(() => compare(manualClock(1).local(), other)).toThrow(/1ms and 2ms/);
});

test('the cap keeps the latest entries, and raises the floor over the rest', () => {
  const clock = manualClock(0, { maxEntries: 3 }).at(100);
  const received = [97, 95, 99].map((time, i) =>
    clock.receive(
      manualClock(i + 1)
        .at(time)
        .send(),
    ),
  );
  expect(received[2].entries.map(({ process }) => process)).toEqual([0, 1, 3]);
  expect(received[2].floor).toEqual({ epoch: 95, counter: 1 });
  expect(clock.incidents.capCuts).toBe(1);
});

test('a clock that hears of an event it never had draws a new id, and keeps its order', () => {
  const clock = manualClock(1).at(100);
  const before = clock.local();
  expect(clock.receive(before).process).toBe(1);
  const twin = manualClock(1).at(104).send();
  const after = clock.receive(twin);
  expect(after.process).toBeGreaterThan(63);
  expect([compare(before, after), compare(twin, after)]).toEqual(['before', 'before']);
  expect(clock.incidents.collisions).toBe(1);
});

test('a clock whose time jumped ahead and was corrected starts afresh', () => {
  const clock = manualClock(1);
  clock.at(60_000).local();
  expect(clock.at(59_000).local()).toMatchObject({ process: 1, mx: 60_000, excessSkew: true });
  expect(clock.at(1000).local()).toMatchObject({ process: clock.id, mx: 1000, excessSkew: false });
  expect(clock.id).not.toBe(1);
  expect(clock.incidents.restarts).toBe(1);
});

test('a time that is no number is an error', () => {
  expect(() => new ReplayClock({ now: () => NaN }).local()).toThrow(/^now must return/);
});

test('fine time follows the wall clock, whatever the steady clock does', () => {
  const [wall, steady] = [vi.spyOn(Date, 'now'), vi.spyOn(performance, 'now')];
  const clock = new ReplayClock({ interval: '1us' });
  const timeAt = (wallTime, steadyTime) => {
    wall.mockReturnValue(wallTime);
    steady.mockReturnValue(steadyTime);
    return positionOf(clock.local()).epoch;
  };
  expect(timeAt(1000, 5)).toBe(1_000_000);
  expect(timeAt(1000, 5.25)).toBe(1_000_250);
  // The host slept, and then the steady clock ran ahead.
  expect(timeAt(9000, 6)).toBe(9_000_000);
  expect(timeAt(9001, 500)).toBe(9_001_999);
});
