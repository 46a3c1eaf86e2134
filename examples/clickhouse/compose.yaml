# A Collector that writes spans into ClickHouse, both reachable from this machine alone.
#   export REPCL_CLICKHOUSE_PASSWORD=choose-one
#   docker compose -f examples/clickhouse/compose.yaml up -d
#   OTEL_EXPORTER_OTLP_ENDPOINT=http://localhost:4318 node --import repcl/register app.js
#   repcl races --clickhouse http://otel@localhost:8123/otel --predict
name: repcl-clickhouse
services:
  clickhouse:
    image: clickhouse/clickhouse-server:25.8
    environment:
      CLICKHOUSE_DB: otel
      CLICKHOUSE_USER: otel
      CLICKHOUSE_PASSWORD: ${REPCL_CLICKHOUSE_PASSWORD:?choose a password}
    ports:
      - 127.0.0.1:8123:8123 # the HTTP interface, which repcl reads
    healthcheck:
      test: wget -qO- http://clickhouse:8123/ping
      interval: 2s
      retries: 30
  collector:
    image: otel/opentelemetry-collector-contrib:0.135.0
    depends_on:
      clickhouse:
        condition: service_healthy
    environment:
      CLICKHOUSE_PASSWORD: ${REPCL_CLICKHOUSE_PASSWORD}
    volumes:
      - ./collector.yaml:/etc/otelcol-contrib/config.yaml:ro
    ports:
      - 127.0.0.1:4317:4317 # OTLP over gRPC
      - 127.0.0.1:4318:4318 # OTLP over HTTP
