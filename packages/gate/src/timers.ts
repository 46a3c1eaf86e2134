// The real timers, taken at load: a test's fake ones would keep a deadline from ever passing.
import timers from 'node:timers';

export const { setTimeout, clearTimeout, setImmediate } = timers;
export const nextTick = process.nextTick.bind(process);
