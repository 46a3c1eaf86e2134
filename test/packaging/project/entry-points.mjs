// Prints the names that each entry point exports, as ESM and as CommonJS.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const names = {};
for (const entry of process.argv.slice(2)) {
  names[entry] = { esm: Object.keys(await import(entry)), cjs: Object.keys(require(entry)).sort() };
}
console.log(JSON.stringify(names));
