# Prometheus alert rules. Each `action` says what to do. alerts.test.yml holds a case for each.
groups:
  - name: backline
    rules:
      # By the process's own metric, as a target that is found through DNS or Kubernetes vanishes with its process.
      - alert: BacklineServiceDown
        expr: >
          count by (service) (max_over_time(process_start_time_seconds{service=~"gateway|catalog|content|events|weather|profiles|community|registry"}[1d]))
          unless count by (service) (process_start_time_seconds)
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: No replica of {{ $labels.service }} is running.
          action: Read its last log lines. A bad setting is named there in one sentence.

      - alert: BacklineSubgraphFailing
        expr: >
          sum by (subgraph) (rate(backline_gateway_fetch_seconds_count{outcome="failed"}[5m]))
          / sum by (subgraph) (rate(backline_gateway_fetch_seconds_count[5m])) > 0.1
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: Over 10% of the gateway's fetches from {{ $labels.subgraph }} fail.
          action: The gateway logs the cause as subgraph-call. If it is a 401, give both the same SUBGRAPH_SECRET.

      - alert: BacklineStorageUnavailable
        expr: sum by (service) (rate(backline_subgraph_errors_total{code="STORAGE_UNAVAILABLE"}[2m])) > 0
        for: 3m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.service }} cannot use its database."
          action: Its /readyz and its log give the cause. Check that PostgreSQL is up, and has disk and connections left.

      - alert: BacklineInternalErrors
        expr: sum(rate(backline_gateway_errors_total{code="INTERNAL_SERVER_ERROR"}[5m])) > 0.05
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: Clients are getting INTERNAL_SERVER_ERROR.
          action: Find the stack trace in the logs at level error. If it began with a release, roll that service back.

      - alert: BacklineGatewayOverloaded
        expr: sum(rate(backline_gateway_errors_total{code="OVERLOADED"}[5m])) > 0.1
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: The gateway is shedding load.
          action: If one subgraph is slow, fix or scale that one. Otherwise add gateway replicas.

      - alert: BacklineSupergraphRefused
        # A counter appears at 1, which `increase` does not count.
        expr: >
          increase(backline_gateway_reloads_total{outcome="refused"}[30m]) > 0
          or (backline_gateway_reloads_total{outcome="refused"} unless backline_gateway_reloads_total offset 30m)
        labels: { severity: warning }
        annotations:
          summary: A gateway refused a new supergraph, and serves the last good one.
          action: Read supergraph-refused in its log, and fix the source before that gateway restarts.

      - alert: BacklineUpstreamDown
        expr: max by (upstream) (max_over_time(backline_upstream_breaker_open[2m])) == 1
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: Calls to {{ $labels.upstream }} keep failing.
          action: Read upstream-failed in the service's log. Check the key, the proxy and the provider's status.

      - alert: BacklineUpstreamBudgetSpent
        expr: sum by (upstream) (rate(backline_upstream_errors_total{code="UPSTREAM_RATE_LIMITED"}[5m])) > 0.05
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: Requests are refused for lack of {{ $labels.upstream }}'s call budget.
          action: Replicas do not help. Set CONTACT, give the caches a database, or raise the budget if the provider allows.

      - alert: BacklineRedisFailing
        expr: sum by (service) (rate(backline_upstream_redis_errors_total[5m])) > 0
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: Redis answers {{ $labels.service }} with errors, so replicas do not share caches and budgets.
          action: The service's log has the error. Give Redis memory and an eviction policy, and do not use cluster mode.
