// Keeps import circles out. Which module may import which is in eslint.config.js.
export default {
  forbidden: [{ name: 'no-circle', severity: 'error', from: {}, to: { circular: true } }],
  options: {
    // Counts imports of types too: they tangle two files for a reader just as much.
    tsPreCompilationDeps: true,
    exclude: { path: '(^|/)(node_modules|dist|out|test)/' },
    skipAnalysisNotInRules: true,
  },
};
