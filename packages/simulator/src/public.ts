// This package's part of `repcl/replay`.
export type { Distribution } from './histogram.ts';
export type { Durations, IdKind, Route, SimulationOptions, System } from './options.ts';
export { simulate, type Simulation, type StampSizes } from './simulate.ts';
export { writeSimulation } from './span-file.ts';
export { simulatedSpans } from './spans.ts';
