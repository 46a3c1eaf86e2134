# Jaeger, with spans kept in memory, reachable from this machine alone.
#   docker compose -f examples/jaeger/compose.yaml up -d
#   npx tsx examples/jaeger/main.ts http://127.0.0.1:16686
name: repcl-jaeger
services:
  jaeger:
    image: jaegertracing/jaeger:2.20.0
    ports:
      - 127.0.0.1:16686:16686 # the page, and the API that repcl reads
      - 127.0.0.1:4317:4317 # OTLP over gRPC
      - 127.0.0.1:4318:4318 # OTLP over HTTP
