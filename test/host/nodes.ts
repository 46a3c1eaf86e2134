const { NODE_22, CI } = process.env;

/** The releases of Node to compare on. Without `NODE_22` its tests are skipped, except in CI. */
export const NODES = [
  { name: 'this Node', node: process.execPath, isMissing: false },
  { name: 'the Node 22 that NODE_22 names', node: NODE_22, isMissing: !NODE_22 && !CI },
];
