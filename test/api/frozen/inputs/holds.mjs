export default { init: () => 0, step: (n) => n + 1, invariant: () => true, measure: (n) => n };
