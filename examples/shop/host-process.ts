// The entry point of each process.
import { serve } from '../support/serve.ts';
import { startTelemetry } from '../support/telemetry.ts';
import type { HostSettings } from './hosts.ts';
import { SERVICES } from './services.ts';

const host = JSON.parse(process.argv[2]!) as HostSettings;
const { route, handle } = SERVICES[host.service];

// Span times and repcl's clock both come from `Date.now`, so this sets the whole host wrong.
const trueNow = Date.now;
Date.now = () => trueNow() + host.clockError;

const sdk = startTelemetry(host);
serve(
  route,
  () => handle(host),
  () => sdk.shutdown(),
);
