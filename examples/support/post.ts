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

/**
 * Shoppers are outside the clock, as people are. A lone shopper's requests never overlap, so no
 * update is lost; but that is luck, since no message orders one request after another.
 */
export async function postInTurn(
  urls: string[],
  requests: number,
  shoppers: number,
): Promise<void> {
  let begun = 0;
  const shopper = async () => {
    while (begun < requests) await post(urls[begun++ % urls.length]!);
  };
  await Promise.all(Array.from({ length: shoppers }, shopper));
}
