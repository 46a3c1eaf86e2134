import { fileURLToPath } from 'node:url';

export const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));

/** Starts a relay in a fleet, and resolves with its URL. */
export const startRelay = (apps, name, options) =>
  apps.launch(name, [fixture('relay.cjs')], options).line();

/** Sends a request along a chain of relays. `hops` holds the headers that each of them saw. */
export async function callAlong([first, ...rest], { client = 'http', headers = {} } = {}) {
  const query = new URLSearchParams([['client', client], ...rest.map((url) => ['next', url])]);
  const response = await fetch(`${first}/?${query}`, { headers });
  return { stamp: response.headers.get('repcl'), hops: await response.json() };
}
