export default {
  effect: () => true,
  select: ({ kind, name }) => kind === 'effect' && name === 'SET',
  partition: ({ attributes }) => attributes['db.query.text'],
  init: () => [],
  step: (writers, { process }) => [...writers, process],
  invariant: ([first]) => first !== 2 || 'the second process wrote first',
  measure: (writers) => writers.length,
};
