// `repcl/replay`: all that the command line does, as a library.
export * from '@repcl/util/public';
export * from '@repcl/replay/public';
export * from '@repcl/access/public';
export * from '@repcl/races/public';
export * from '@repcl/check/public';
export * from '@repcl/inspect/public';
export * from '@repcl/traces/public';
export * from '@repcl/simulator/public';
export * from '@repcl/models/public';
export * from '@repcl/windowed/public';
export * from '@repcl/monitor/public';
export * from '@repcl/hunt/public';
export { diagnoseInputs, type DiagnoseOptions } from './diagnose.ts';
export { viewPage, type ViewOptions, type ViewPage } from './view.ts';
