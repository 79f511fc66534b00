# promtool test rules deploy/alerts.test.yml
rule_files: [alerts.yml]

tests:
  - name: a healthy graph with a few passing faults sets off nothing
    interval: 1m
    input_series:
      - { series: 'process_start_time_seconds{service="catalog", instance="old"}', values: 1x10 stale }
      - { series: 'process_start_time_seconds{service="catalog", instance="new"}', values: _x10 1x50 }
      - { series: 'backline_gateway_fetch_seconds_count{subgraph="catalog", outcome="ok"}', values: 0+600x60 }
      - { series: 'backline_gateway_fetch_seconds_count{subgraph="catalog", outcome="failed"}', values: 0+6x60 }
      - { series: 'backline_gateway_errors_total{code="BAD_USER_INPUT"}', values: 0+600x60 }
      - { series: 'backline_gateway_reloads_total{outcome="refused"}', values: 1x60 }
      - { series: 'backline_upstream_breaker_open{upstream="lrclib"}', values: 0x40 1x3 0x20 }
    promql_expr_test:
      - { expr: 'ALERTS{alertstate="firing"}', eval_time: 45m, exp_samples: [] }

  - name: each lasting fault sets off its alert
    interval: 1m
    input_series:
      - { series: 'process_start_time_seconds{service="catalog"}', values: 1x10 stale }
      - { series: 'backline_gateway_fetch_seconds_count{subgraph="catalog", outcome="failed"}', values: 0+60x30 }
      - { series: 'backline_subgraph_errors_total{service="community", code="STORAGE_UNAVAILABLE"}', values: 0+6x30 }
      - { series: 'backline_gateway_errors_total{code="INTERNAL_SERVER_ERROR"}', values: 0+60x30 }
      - { series: 'backline_gateway_errors_total{code="OVERLOADED"}', values: 0+60x30 }
      - { series: 'backline_gateway_reloads_total{outcome="refused"}', values: _x25 1x5 }
      - { series: 'backline_upstream_breaker_open{upstream="lrclib"}', values: 1x30 }
      - { series: 'backline_upstream_errors_total{upstream="itunes", code="UPSTREAM_RATE_LIMITED"}', values: 0+60x30 }
      - { series: 'backline_upstream_redis_errors_total{service="content"}', values: 0+6x30 }
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 30m
        exp_samples:
          - { labels: '{alertname="BacklineServiceDown"}', value: 1 }
          - { labels: '{alertname="BacklineSubgraphFailing"}', value: 1 }
          - { labels: '{alertname="BacklineStorageUnavailable"}', value: 1 }
          - { labels: '{alertname="BacklineInternalErrors"}', value: 1 }
          - { labels: '{alertname="BacklineGatewayOverloaded"}', value: 1 }
          - { labels: '{alertname="BacklineSupergraphRefused"}', value: 1 }
          - { labels: '{alertname="BacklineUpstreamDown"}', value: 1 }
          - { labels: '{alertname="BacklineUpstreamBudgetSpent"}', value: 1 }
          - { labels: '{alertname="BacklineRedisFailing"}', value: 1 }
