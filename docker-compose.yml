# The whole graph in containers: see docs/deployment.md.
# A setting with no value here is taken from the shell or from .env, and otherwise keeps its default.

x-process: &process
  restart: unless-stopped
  init: true
  read_only: true
  cap_drop: [ALL]
  # Longer than SHUTDOWN_TIMEOUT_MS, so that a drain is never cut short.
  stop_grace_period: 30s

x-setup: &after-setup
  setup: { condition: service_completed_successfully }

x-subgraph: &subgraph
  <<: *process
  # SUBGRAPH_SECRET alone. A service with a volume of its own in `setup` also gets a database role.
  volumes: ["subgraph-secrets:/secrets:ro"]
  depends_on: *after-setup

# For a process that cannot do without the database.
x-database: &after-database
  <<: *after-setup
  postgres: { condition: service_healthy }
  postgres-setup: { condition: service_completed_successfully }

x-process-settings: &process-settings
  BACKLINE_ENV_FILE: /secrets/env
  METRICS_PORT: "9464"
  REDIS_URL: ${REDIS_URL:-redis://redis:6379}
  REDIS_KEY_PREFIX:
  SUBGRAPH_SECRET:
  SUBGRAPH_SECRET_PREVIOUS:
  GATEWAY_JWKS_URL:
  LOG_LEVEL:
  DEBUG_REQUESTS:
  STATSD_URL:
  OTEL_EXPORTER_OTLP_ENDPOINT:
  SHUTDOWN_TIMEOUT_MS:

# With no DATABASE_URL, a service takes the one in its secrets, which names the postgres container.
x-database-settings: &database-settings
  <<: *process-settings
  DATABASE_URL:
  DATABASE_POOL_SIZE:
  DATABASE_TIMEOUT_MS:

x-upstream-settings: &upstream-settings
  <<: *database-settings
  UPSTREAM_TIMEOUT_MS:
  UPSTREAM_COOLDOWN_MS:
  UPSTREAM_CACHE_MB:
  UPSTREAM_CACHING:
  UPSTREAM_BATCHING:
  HTTPS_PROXY:
  HTTP_PROXY:
  NO_PROXY:
  CONTACT:
  CLIENT_BUDGET_SHARE:
  UPSTREAM_STORE_MB:

# The registry holds each schema to the gateway's limits.
x-limits: &limits
  MAX_BODY_BYTES:
  MAX_BODY_VALUES:
  MAX_TOKENS:
  MAX_DEPTH:
  MAX_INTROSPECTION_DEPTH:
  MAX_INTROSPECTION_SIZE:
  MAX_FRAGMENT_DEPTH:
  MAX_ALIASES:
  MAX_SELECTIONS:
  MAX_FIELD_REPEATS:
  MAX_DEFERS:
  MAX_COST:
  MAX_PLANNING_MS:
  INTROSPECTION:

x-app-url: &app-url "${APP_URL:-http://localhost:4000}"

services:
  gateway:
    <<: *process
    build: { context: ., args: { PART: gateway } }
    ports: ["${GATEWAY_PUBLISH:-127.0.0.1:4000}:4000"]
    # The gateway reads supergraph.graphql in its working folder. `backline publish` replaces that file by a rename,
    # which shows through the mount of a folder but not of a file.
    working_dir: /live
    command: [node, --max-semi-space-size=8, /app/gateway/dist/main.js]
    volumes: ["gateway-secrets:/secrets:ro", "${LIVE_FOLDER:-./deploy/live}:/live:ro", "uplink-copies:/uplink"]
    depends_on: *after-setup
    environment:
      <<: [*process-settings, *limits]
      APP_URL: *app-url
      CATALOG_SUBGRAPH_URL: ${CATALOG_SUBGRAPH_URL:-http://catalog:4000/graphql}
      CONTENT_SUBGRAPH_URL: ${CONTENT_SUBGRAPH_URL:-http://content:4000/graphql}
      EVENTS_SUBGRAPH_URL: ${EVENTS_SUBGRAPH_URL:-http://events:4000/graphql}
      WEATHER_SUBGRAPH_URL: ${WEATHER_SUBGRAPH_URL:-http://weather:4000/graphql}
      PROFILES_SUBGRAPH_URL: ${PROFILES_SUBGRAPH_URL:-http://profiles:4000/graphql}
      COMMUNITY_SUBGRAPH_URL: ${COMMUNITY_SUBGRAPH_URL:-http://community:4000/graphql}
      CATALOG_SUBGRAPH_TIMEOUT_MS:
      CATALOG_SUBGRAPH_CONNECTIONS:
      CONTENT_SUBGRAPH_TIMEOUT_MS:
      CONTENT_SUBGRAPH_CONNECTIONS:
      EVENTS_SUBGRAPH_TIMEOUT_MS:
      EVENTS_SUBGRAPH_CONNECTIONS:
      WEATHER_SUBGRAPH_TIMEOUT_MS:
      WEATHER_SUBGRAPH_CONNECTIONS:
      PROFILES_SUBGRAPH_TIMEOUT_MS:
      PROFILES_SUBGRAPH_CONNECTIONS:
      COMMUNITY_SUBGRAPH_TIMEOUT_MS:
      COMMUNITY_SUBGRAPH_CONNECTIONS:
      SUPERGRAPH_POLL_MS:
      APOLLO_KEY:
      APOLLO_GRAPH_REF:
      APOLLO_UPLINK_URL:
      APOLLO_USAGE_REPORTING_INGRESS_URL:
      UPLINK_COPY_DIR: /uplink
      SUBGRAPH_SECRET_RECIPIENTS: ${SUBGRAPH_SECRET_RECIPIENTS:-catalog,content,events,weather,profiles,community}
      FORWARD_HEADERS: ${FORWARD_HEADERS:-Backline-Storefront,Backline-Language}
      VIEWER_SUBGRAPHS:
      SUBGRAPH_TIMEOUT_MS:
      SUBGRAPH_CONNECTIONS:
      RATE_LIMIT_PER_MINUTE:
      TRUSTED_PROXIES:
      JWT_SECRET:
      JWT_SECRET_PREVIOUS:
      GATEWAY_SECRET:
      GATEWAY_SECRET_PREVIOUS:
      TOKEN_INTROSPECTION_URL:
      OIDC_ISSUER:
      OIDC_AUDIENCE:
      OVERRIDE_LABELS:
      MAX_CONCURRENT_REQUESTS:
      MAX_EVENT_LOOP_DELAY_MS:
      REQUEST_TIMEOUT_MS:
      IDLE_TIMEOUT_MS:
      CORS_ORIGINS:
      SAFELIST:
      SAFELIST_ONLY:
      MAX_SUBSCRIPTIONS:
      MAX_SUBSCRIPTIONS_PER_ADDRESS:
      SUBSCRIBER_BUFFER_BYTES:
      SUBSCRIBER_HEARTBEAT_MS:
      REPLY_CACHE_MB:
      FETCH_CACHE_MB:
      OPERATION_CACHE_MB:
      PERSISTED_QUERY_CACHE_MB:
      MERGE_FETCHES:
      BATCH_FETCHES:
      IDE:
      SAMPLE_DATA_ORIGIN:

  catalog:
    <<: *subgraph
    build: { context: ., args: { PART: services/catalog } }
    volumes: ["catalog-secrets:/secrets:ro"]
    environment:
      <<: *upstream-settings
      ITUNES_URL:
      ITUNES_COUNTRY:
      ITUNES_COUNTRIES:
      ITUNES_RATE_PER_MINUTE:
      APPLE_CHARTS_URL:
      APPLE_CHARTS_RATE_PER_MINUTE:
      CATALOG_STORE_ITEMS:

  content:
    <<: *subgraph
    build: { context: ., args: { PART: services/content } }
    volumes: ["content-secrets:/secrets:ro"]
    environment:
      <<: *upstream-settings
      LRCLIB_URL:
      LRCLIB_RATE_PER_MINUTE:
      LYRICS_OVH_URL:
      LYRICS_OVH_RATE_PER_MINUTE:
      SONGSTERR_URL:
      SONGSTERR_RATE_PER_MINUTE:

  events:
    <<: *subgraph
    build: { context: ., args: { PART: services/events } }
    volumes: ["events-secrets:/secrets:ro"]
    environment:
      <<: *upstream-settings
      BANDSINTOWN_URL:
      BANDSINTOWN_APP_ID:
      BANDSINTOWN_RATE_PER_MINUTE:
      TICKETMASTER_URL:
      TICKETMASTER_API_KEY:
      TICKETMASTER_RATE_PER_MINUTE:
      TICKETMASTER_RATE_PER_DAY:

  weather:
    <<: *subgraph
    build: { context: ., args: { PART: services/weather } }
    volumes: ["weather-secrets:/secrets:ro"]
    environment:
      <<: *upstream-settings
      OPEN_METEO_URL:
      OPEN_METEO_ARCHIVE_URL:
      OPEN_METEO_GEOCODING_URL:
      OPEN_METEO_API_KEY:
      OPEN_METEO_RATE_PER_MINUTE:
      OPEN_METEO_RATE_PER_HOUR:
      OPEN_METEO_RATE_PER_DAY:

  profiles:
    <<: *subgraph
    build: { context: ., args: { PART: services/profiles } }
    volumes: ["profiles-secrets:/secrets:ro"]
    environment:
      <<: *upstream-settings
      WIKIDATA_URL:
      WIKIPEDIA_URL:
      COMMONS_URL:
      WIKIMEDIA_RATE_PER_MINUTE:
      LISTENBRAINZ_URL:
      LISTENBRAINZ_RATE_PER_MINUTE:
      LISTENBRAINZ_ALGORITHM:

  community:
    <<: *process
    build: { context: ., args: { PART: services/community } }
    volumes: ["community-secrets:/secrets:ro"]
    depends_on: *after-database
    environment:
      <<: *database-settings
      APP_URL: *app-url
      CATALOG_SUBGRAPH_URL: ${CATALOG_SUBGRAPH_URL:-http://catalog:4000/graphql}
      EVENTS_SUBGRAPH_URL: ${EVENTS_SUBGRAPH_URL:-http://events:4000/graphql}
      SMTP_URL: ${SMTP_URL:-smtp://mail:1025}
      JWT_SECRET:
      JWT_SECRET_PREVIOUS:
      OIDC_ISSUER:
      OIDC_AUDIENCE:
      OIDC_CLIENT_ID:
      OIDC_CLIENT_SECRET:
      MAIL_FROM:
      ADMIN_EMAILS:
      DATABASE_LISTEN_URL:
      PINS_PER_MINUTE:
      COMMENTS_PER_MINUTE:
      TAGS_PER_MINUTE:
      LIKES_PER_MINUTE:
      FOLLOWS_PER_MINUTE:
      PLAYLISTS_PER_MINUTE:
      LISTENS_PER_MINUTE:
      EDITS_PER_MINUTE:
      MAX_PINS_PER_PERSON:
      MAX_COMMENTS_PER_PERSON:
      MAX_TAGS_PER_PERSON:
      MAX_LIKES_PER_PERSON:
      MAX_PLAYLISTS_PER_PERSON:
      MAX_FOLLOWS_PER_PERSON:

  # deploy/registry.env has the gateway follow it. Its admin key is in its /secrets/env.
  registry:
    <<: *process
    profiles: [registry]
    build: { context: ., args: { PART: registry } }
    # 4100 on the host is the simulator's.
    ports: ["${REGISTRY_PUBLISH:-127.0.0.1:4101}:4000"]
    volumes: ["registry-secrets:/secrets:ro", "${LIVE_FOLDER:-./deploy/live}:/live:ro"]
    depends_on: *after-database
    environment:
      <<: *limits
      BACKLINE_ENV_FILE: /secrets/env
      METRICS_PORT: "9464"
      REGISTRY_INITIAL_SUPERGRAPH: /live/supergraph.graphql
      APOLLO_GRAPH_REF:
      REGISTRY_ADMIN_KEY:
      REGISTRY_GATEWAY_KEY:
      REGISTRY_PUBLIC_URL:
      REGISTRY_USAGE_DAYS:
      REGISTRY_MAX_CLIENTS:
      REGISTRY_MAX_OPERATIONS:
      DATABASE_URL:
      DATABASE_POOL_SIZE:
      DATABASE_TIMEOUT_MS:
      LOG_LEVEL:
      DEBUG_REQUESTS:
      STATSD_URL:
      OTEL_EXPORTER_OTLP_ENDPOINT:
      SHUTDOWN_TIMEOUT_MS:

  setup:
    image: node:24-slim
    network_mode: none
    working_dir: /setup
    command: [node, project/deploy/setup.ts]
    environment:
      DATABASE_URL:
      REDIS_URL:
      HTTPS_PROXY:
      APOLLO_UPLINK_URL:
    volumes:
      - .:/setup/project:ro
      - ${LIVE_FOLDER:-./deploy/live}:/setup/live
      - subgraph-secrets:/setup/secrets/subgraphs
      - gateway-secrets:/setup/secrets/gateway
      - catalog-secrets:/setup/secrets/catalog
      - content-secrets:/setup/secrets/content
      - events-secrets:/setup/secrets/events
      - weather-secrets:/setup/secrets/weather
      - profiles-secrets:/setup/secrets/profiles
      - community-secrets:/setup/secrets/community
      - registry-secrets:/setup/secrets/registry
      - postgres-secrets:/setup/secrets/postgres
      - uplink-copies:/setup/uplink

  postgres:
    image: postgres:18
    restart: unless-stopped
    volumes: ["postgres-data:/var/lib/postgresql", "postgres-secrets:/secrets:ro"]
    depends_on: *after-setup
    environment:
      POSTGRES_USER: backline
      POSTGRES_PASSWORD_FILE: /secrets/password
      POSTGRES_INITDB_ARGS: --locale-provider=builtin --builtin-locale=C.UTF-8
    healthcheck:
      # Over TCP, as the server that runs while the database is first made listens on a socket file only.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=backline]
      interval: 2s
      start_period: 60s

  # Gives each service a role of its own. The music services do not wait for it.
  postgres-setup:
    image: postgres:18
    volumes: ["postgres-secrets:/secrets:ro"]
    depends_on:
      postgres: { condition: service_healthy }
    command:
      - sh
      - -c
      - PGPASSWORD=$$(cat /secrets/password) psql -h postgres -U backline -v ON_ERROR_STOP=1 -qf /secrets/roles.sql

  redis:
    image: redis:8-alpine
    restart: unless-stopped
    # It holds only caches and counters, so nothing is saved.
    command: [redis-server, --save, "", --maxmemory, 256mb, --maxmemory-policy, allkeys-lru]

  mail:
    image: axllent/mailpit:v1.27
    restart: unless-stopped
    # Whoever reads this mail can sign in as anyone.
    ports: ["${MAIL_PUBLISH:-127.0.0.1:8025}:8025"]

  simulator:
    <<: *process
    profiles: [simulator]
    build: { context: ., args: { PART: packages/simulator } }
    ports: ["${SIMULATOR_PUBLISH:-127.0.0.1:4100}:4000"]
    environment:
      # It is no subgraph, and has none of the secrets that production asks for.
      NODE_ENV: development
      SAMPLE_DATA_ORIGIN:

  prometheus:
    image: prom/prometheus:v3.5.0
    profiles: [monitoring]
    volumes:
      - ./deploy/prometheus.yml:/etc/prometheus/prometheus.yml:ro
      - ./deploy/alerts.yml:/etc/prometheus/alerts.yml:ro
      - prometheus-data:/prometheus
    ports: ["127.0.0.1:9090:9090"]

  grafana:
    image: grafana/grafana:12.1.0
    profiles: [monitoring]
    volumes:
      - ./deploy/grafana/datasources.yml:/etc/grafana/provisioning/datasources/backline.yml:ro
      - ./deploy/grafana/dashboards.yml:/etc/grafana/provisioning/dashboards/backline.yml:ro
      - ./deploy/grafana/backline.json:/etc/grafana/dashboards/backline.json:ro
    ports: ["127.0.0.1:3000:3000"]
    environment:
      GF_AUTH_ANONYMOUS_ENABLED: "true"
      GF_SECURITY_DISABLE_INITIAL_ADMIN_CREATION: "true"
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/dashboards/backline.json
      GF_ANALYTICS_REPORTING_ENABLED: "false"
      GF_ANALYTICS_CHECK_FOR_UPDATES: "false"

  jaeger:
    image: jaegertracing/jaeger:2.10.0
    profiles: [monitoring]
    ports: ["127.0.0.1:16686:16686"]

volumes:
  subgraph-secrets:
  gateway-secrets:
  catalog-secrets:
  content-secrets:
  events-secrets:
  weather-secrets:
  profiles-secrets:
  community-secrets:
  registry-secrets:
  postgres-secrets:
  uplink-copies:
  postgres-data:
  prometheus-data:
