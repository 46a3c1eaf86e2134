// Users get public.ts alone. The rest is shared only with the other workspace packages.
export * from './public.ts';
export { classify, mayBeOperation, type Classification } from './classify.ts';
export { keyPattern } from './key-pattern.ts';
