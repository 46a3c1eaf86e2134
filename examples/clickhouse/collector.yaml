# The exporter makes otel_traces with its default schema. Stamps are attributes, and need nothing more.
receivers:
  otlp:
    protocols:
      grpc:
        endpoint: 0.0.0.0:4317
      http:
        endpoint: 0.0.0.0:4318
processors:
  batch:
exporters:
  clickhouse:
    endpoint: tcp://clickhouse:9000
    database: otel
    username: otel
    password: ${env:CLICKHOUSE_PASSWORD}
    ttl: 72h
service:
  pipelines:
    traces:
      receivers: [otlp]
      processors: [batch]
      exporters: [clickhouse]
