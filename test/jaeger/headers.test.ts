import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { CLI } from '../support/cli.ts';

test('headers come from the environment and from flags, and are never printed', async () => {
  const heard = [];
  const server = createServer(({ headers }, response) => {
    heard.push(headers);
    response.writeHead(400).end(`${headers.authorization.split(' ')[1]} ${headers['x-tenant']}`);
  });
  onTestFinished(() => server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const url = `http://127.0.0.1:${server.address().port}`;
  const args = [CLI, 'count', '--jaeger', url, '--jaeger-header', 'X-Tenant: from-the-flag'];
  const REPCL_JAEGER_HEADERS = 'Authorization: Bearer swordfish\nX-Tenant: replaced\n';
  const env = { ...process.env, REPCL_JAEGER_HEADERS };
  const { code, stderr } = await promisify(execFile)(process.execPath, args, { env }).catch(
    (e) => e,
  );

  expect(heard[0]).toMatchObject({
    authorization: 'Bearer swordfish',
    'x-tenant': 'from-the-flag',
  });
  expect(code).toBe(2);
  expect(stderr).toContain('answered 400: "[hidden] [hidden]"');
});
