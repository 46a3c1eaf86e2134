// This package's part of `repcl/replay`.
export type { Finding, WatchSummary } from './types.ts';
export { watch, type Watcher, type WatchOptions } from './watch.ts';
