// `repcl/replay`: all that the command line does, as a library.
export * from '@repcl/replay/public';
export * from '@repcl/traces/public';
export * from '@repcl/simulator/public';
export * from '@repcl/models/public';
export * from '@repcl/monitor/public';
export { viewPage, type ViewOptions, type ViewPage } from './view.ts';
