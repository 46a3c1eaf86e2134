// Prints the files that loading repcl brings in.
require('repcl');

console.log(JSON.stringify(Object.keys(require.cache).filter((file) => file !== __filename)));
