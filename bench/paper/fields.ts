// How the charts name each column.
import type { Field } from './chart.ts';

/** Ticks at just these values, on a logarithmic axis. */
export const logarithmic = (field: Field, ticks: readonly number[]): Field => ({
  ...field,
  label: `${field.label}, log scale`,
  scale: {
    // Plot's own log scale hides the labels of ticks that are not round.
    type: 'symlog',
    constant: 1e-6,
    ...field.scale,
    zero: false,
    nice: false,
    ticks,
    tickFormat: (tick: number) => tick.toLocaleString('en-US'),
  },
});

export const PROCESSES: Field = {
  column: 'processes',
  label: 'Processes',
  name: (n) => `n = ${n.toLocaleString('en-US')}`,
};
export const SKEW: Field = { column: 'skew_ms', label: 'Skew E (ms)', name: (E) => `E = ${E} ms` };
export const INTERVAL: Field = { column: 'interval_us', label: 'Interval I (µs)' };
export const DELAY: Field = { column: 'delay_us', label: 'Delay δ (µs)' };
export const RATE: Field = { column: 'rate_per_s', label: 'Rate α (messages/s)' };
export const RATE_PANEL: Field = { ...RATE, name: (alpha) => `α = ${alpha} messages/s` };
export const ENTRIES: Field = { column: 'mean_entries', label: 'Mean entries τ' };
export const HEADER_BYTES: Field = {
  column: 'mean_header_bytes',
  label: 'Mean header size (bytes)',
};
export const FORCED: Field = { column: 'free_forced_percent', label: 'Free pairs forced (%)' };
