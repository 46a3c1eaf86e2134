import { TRACES_PATH } from './receiver/receiver.ts';

/** `env`, changed so that a standard OpenTelemetry SDK sends its spans to `url`. */
export function exporterVariables(url: string, env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const protocol = env.OTEL_EXPORTER_OTLP_TRACES_PROTOCOL ?? env.OTEL_EXPORTER_OTLP_PROTOCOL;
  // Metrics and logs keep their collector if they have one. We take neither.
  const withoutCollector = {
    OTEL_EXPORTER_OTLP_ENDPOINT: url,
    ...(env.OTEL_EXPORTER_OTLP_METRICS_ENDPOINT ? {} : { OTEL_METRICS_EXPORTER: 'none' }),
    ...(env.OTEL_EXPORTER_OTLP_LOGS_ENDPOINT ? {} : { OTEL_LOGS_EXPORTER: 'none' }),
  };
  return {
    ...(env.OTEL_EXPORTER_OTLP_ENDPOINT ? {} : withoutCollector),
    // A test suite may kill its services before the usual five seconds have passed.
    OTEL_BSP_SCHEDULE_DELAY: '200',
    ...env,
    OTEL_TRACES_EXPORTER: 'otlp',
    OTEL_EXPORTER_OTLP_TRACES_ENDPOINT: url + TRACES_PATH,
    OTEL_EXPORTER_OTLP_TRACES_PROTOCOL: protocol === 'http/json' ? protocol : 'http/protobuf',
  };
}
