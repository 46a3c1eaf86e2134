// Users get public.ts alone. The rest is shared only with the other workspace packages.
export * from './public.ts';
export { exporterVariables } from './exporter-variables.ts';
export { TRACES_PATH } from './receiver/receiver.ts';
export { WATCH_DEFAULTS } from './watch.ts';
