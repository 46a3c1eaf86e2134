// Records two replicas that share a real Redis. docs/finding-a-race.md takes it from there.
// Usage: tsx examples/redis/main.ts [--mended] [OUTPUT_FOLDER]
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { hasRedis, HOW_TO_INSTALL } from './redis-server.ts';
import { runInventory } from './run-inventory.ts';

const { values, positionals } = parseArgs({
  options: { mended: { type: 'boolean' } },
  allowPositionals: true,
});
if (!hasRedis()) {
  console.error(HOW_TO_INSTALL);
  process.exit(2);
}

const fromHere = (path: string) => relative('.', fileURLToPath(new URL(path, import.meta.url)));
const mended = values.mended ?? false;
const outputFolder = positionals[0] ?? fromHere(`../../out/redis${mended ? '-mended' : ''}`);
const { orders, stockBefore, stockAfter } = await runInventory({ outputFolder, mended });

const outcome = stockAfter === stockBefore - orders ? 'which is right' : 'which is wrong';
console.log(`${orders} orders took the stock from ${stockBefore} to ${stockAfter}, ${outcome}.

To see if it could have gone otherwise:

  node dist/cli.mjs races ${outputFolder}
  node dist/cli.mjs check ${outputFolder} --model ${fromHere('model.ts')}`);
