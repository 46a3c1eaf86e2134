/** Runs whose exit code in a release was a wrong result, with the right one. The changelog has each. */
export const CORRECTED_EXIT_CODES = {
  // Its requests ran in turn, but would lose an update if they met.
  'watch --json -- node send.mjs calm.jsonl': 1,
};
