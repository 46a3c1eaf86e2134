import { readFileSync } from 'node:fs';

for (const body of readFileSync(process.argv[2], 'utf8').trim().split('\n')) {
  const headers = { 'content-type': 'application/json' };
  await fetch(process.env.OTEL_EXPORTER_OTLP_TRACES_ENDPOINT, { method: 'POST', headers, body });
}
