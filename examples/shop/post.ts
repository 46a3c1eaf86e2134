import { once } from 'node:events';
import http from 'node:http';
import { text } from 'node:stream/consumers';

/** Rejects unless the answer is 200. */
export async function post(url: string): Promise<void> {
  const request = http.request(url, { method: 'POST' }).end();
  const [response] = (await once(request, 'response')) as [http.IncomingMessage];
  const body = await text(response);
  if (response.statusCode !== 200) {
    throw new Error(`POST ${url} answered ${String(response.statusCode)}: ${body}`);
  }
}
