// The figures of the paper's Simulation Results and Clock Size. Its captions give the fixed values.
import type { Chart } from '../chart.ts';
import {
  DELAY,
  ENTRIES,
  INTERVAL,
  logarithmic,
  PROCESSES,
  RATE,
  RATE_PANEL,
  SKEW,
} from '../fields.ts';
import { columnsOf, grid, type Lab, type Point } from '../lab.ts';

const n = [32, 64];
const SKEWS = [500, 1000, 2000, 4000, 6000, 8000, 10_000];
const WIDE_SKEWS = [1000, 2000, 4000, 8000, 16_000, 24_000, 32_000, 48_000, 64_000];
const INTERVALS = [2, 8, 32, 128, 500];
const DELAYS = [1, 8, 64, 500];
const WIDE_DELAYS = [1, 4, 16, 64, 250, 1000, 4000];
const RATES = [20, 40, 80, 160];

const bySkew = { n, E: SKEWS, I: INTERVALS.slice(1), alpha: [20, 40, 160], delta: [8] };

export const POINTS = {
  skewByInterval: grid(bySkew),
  counters: grid({ ...bySkew, alpha: [160] }),
  skewByDelay: grid({ n, E: SKEWS, I: [8], alpha: [40], delta: DELAYS }),
  skewByRate: grid({ n, E: WIDE_SKEWS, I: [4], alpha: RATES, delta: [8] }),
  intervalByDelay: grid({ n, E: [2000], I: INTERVALS, alpha: [20], delta: DELAYS }),
  intervalByRate: grid({ n, E: [2000], I: INTERVALS, alpha: RATES, delta: [8] }),
  delayByRate: grid({ n, E: [4000], I: [16], alpha: RATES, delta: WIDE_DELAYS }),
};

type Figure = [name: string, points: Point[], chart: Omit<Chart, 'y'> & Partial<Chart>];

const sixPanels = {
  fixed: 'δ = 8 µs',
  x: SKEW,
  series: INTERVAL,
  across: RATE_PANEL,
  down: PROCESSES,
};
const intervalAxis = logarithmic(INTERVAL, INTERVALS);

const FIGURES: Figure[] = [
  [
    'skew-by-interval',
    POINTS.skewByInterval,
    { title: 'Entries against skew, varying the interval', ...sixPanels },
  ],
  [
    'skew-by-delay',
    POINTS.skewByDelay,
    {
      title: 'Entries against skew, varying the delay',
      fixed: 'I = 8 µs, α = 40 messages/s',
      x: SKEW,
      series: DELAY,
    },
  ],
  [
    'skew-by-rate',
    POINTS.skewByRate,
    {
      title: 'Entries against skew, varying the rate',
      fixed: 'I = 4 µs, δ = 8 µs',
      x: SKEW,
      series: RATE,
    },
  ],
  [
    'interval-by-delay',
    POINTS.intervalByDelay,
    {
      title: 'Entries against interval, varying the delay',
      fixed: 'E = 2 ms, α = 20 messages/s',
      x: intervalAxis,
      y: { ...ENTRIES, scale: { zero: false, domain: [1.2, 1.7] } },
      series: DELAY,
    },
  ],
  [
    'interval-by-rate',
    POINTS.intervalByRate,
    {
      title: 'Entries against interval, varying the rate',
      fixed: 'E = 2 ms, δ = 8 µs',
      x: intervalAxis,
      y: { ...ENTRIES, scale: { zero: false, domain: [1, 2.2] } },
      series: RATE,
    },
  ],
  [
    'delay-by-rate',
    POINTS.delayByRate,
    {
      title: 'Entries against delay, varying the rate',
      fixed: 'E = 4 ms, I = 16 µs',
      x: logarithmic(DELAY, WIDE_DELAYS),
      series: RATE,
    },
  ],
  [
    'counters',
    POINTS.counters,
    {
      title: 'Counters against skew, varying the interval',
      fixed: 'δ = 8 µs, α = 160 messages/s',
      x: SKEW,
      y: { column: 'mean_counters', label: 'Mean counters above 1, σ' },
      series: INTERVAL,
    },
  ],
  [
    'words',
    POINTS.skewByInterval,
    {
      title: 'Stamp size against skew, varying the interval',
      ...sixPanels,
      y: { column: 'mean_words', label: 'Mean size (64-bit words)' },
    },
  ],
];

export function sweeps(lab: Lab): void {
  for (const [name, points, chart] of FIGURES) {
    const rows = points.map((point) => {
      const { entries, counters, words } = lab.measure(point);
      return {
        ...columnsOf(point),
        mean_entries: entries.mean,
        mean_counters: counters.mean,
        mean_words: words.mean,
        p99_words: words.p99,
      };
    });
    lab.saveChart(name, rows, { y: ENTRIES, across: PROCESSES, ...chart });
  }
}
