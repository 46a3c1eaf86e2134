import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type * as Core from '@opentelemetry/core';
import type * as OtlpGrpc from '@opentelemetry/exporter-trace-otlp-grpc';
import type * as OtlpJson from '@opentelemetry/exporter-trace-otlp-http';
import type * as OtlpProtobuf from '@opentelemetry/exporter-trace-otlp-proto';
import type * as Zipkin from '@opentelemetry/exporter-zipkin';
import type * as B3 from '@opentelemetry/propagator-b3';
import type * as Jaeger from '@opentelemetry/propagator-jaeger';
import type * as SdkTrace from '@opentelemetry/sdk-trace';
import type * as SdkTraceBase from '@opentelemetry/sdk-trace-base';

/** The packages that repcl borrows from its host, rather than bring versions of its own. */
interface HostPackages {
  '@opentelemetry/core': typeof Core;
  '@opentelemetry/exporter-trace-otlp-grpc': typeof OtlpGrpc;
  '@opentelemetry/exporter-trace-otlp-http': typeof OtlpJson;
  '@opentelemetry/exporter-trace-otlp-proto': typeof OtlpProtobuf;
  '@opentelemetry/exporter-zipkin': typeof Zipkin;
  '@opentelemetry/propagator-b3': typeof B3;
  '@opentelemetry/propagator-jaeger': typeof Jaeger;
  '@opentelemetry/sdk-trace': typeof SdkTrace;
  '@opentelemetry/sdk-trace-base': typeof SdkTraceBase;
}

export function loadFromHost<Name extends keyof HostPackages>(name: Name): HostPackages[Name] {
  const found = locate(name, searchOrder());
  if (found === undefined) {
    throw new Error(`cannot find ${name}; install it with "npm install ${name}"`);
  }
  return createRequire(found)(found) as HostPackages[Name];
}

export function hostHas(name: keyof HostPackages): boolean {
  return locate(name, searchOrder()) !== undefined;
}

/**
 * `sdk-node` comes first: from there we get the very copies that it would have used, and under
 * pnpm nothing else can see them.
 */
function searchOrder(): string[] {
  const origins = [import.meta.url, mainScript(), resolve('package.json')].filter(
    (origin) => origin !== undefined,
  );
  const sdkNode = locate('@opentelemetry/sdk-node', origins);
  return sdkNode === undefined ? origins : [sdkNode, ...origins];
}

function mainScript(): string | undefined {
  const script = process.argv[1];
  try {
    return script && realpathSync(script);
  } catch {
    // `node app` names no file until Node adds the extension.
    return script;
  }
}

function locate(name: string, origins: readonly string[]): string | undefined {
  for (const origin of origins) {
    try {
      return createRequire(origin).resolve(name);
    } catch {
      // Not visible from here; the next origin may see it.
    }
  }
  return undefined;
}
