import fc from 'fast-check';

// Every run tries the same cases. Set FC_SEED and FC_RUNS to explore others.
fc.configureGlobal({
  seed: Number(process.env.FC_SEED ?? 2023),
  numRuns: Number(process.env.FC_RUNS ?? 200),
});
