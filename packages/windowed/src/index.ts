export type { AnalysisResult, Finding } from './types.ts';
export { WindowChecker } from './window-checker.ts';
