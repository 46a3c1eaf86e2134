export { hunt } from './hunt.ts';
export { huntSarif } from './report/sarif.ts';
export type { HuntFinding, HuntOptions, HuntProgress, HuntReport } from './types.ts';
export type { HuntStatus, HuntStep } from './types.ts';
