// The entry point of each replica.
import { createRequire } from 'node:module';
import { RedisInstrumentation } from '@opentelemetry/instrumentation-redis';
import type * as Redis from 'redis';
import { serve } from '../support/serve.ts';
import { startTelemetry, type Identity } from '../support/telemetry.ts';
import { reserve, reserveAtomically, ROUTE } from './inventory.ts';

export interface ReplicaSettings extends Identity {
  readonly redisUrl: string;
  readonly mended: boolean;
}

const settings = JSON.parse(process.argv[2]!) as ReplicaSettings;
const sdk = startTelemetry(settings, new RedisInstrumentation());

// The instrumentation patches the client when it is required, which must come after the SDK starts.
const { createClient } = createRequire(import.meta.url)('redis') as typeof Redis;
const redis = await createClient({ url: settings.redisUrl }).connect();

serve(
  ROUTE,
  () => (settings.mended ? reserveAtomically(redis) : reserve(redis)),
  () => redis.close().finally(() => sdk.shutdown()),
);
