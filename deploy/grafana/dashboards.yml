apiVersion: 1
providers:
  - name: Backline
    options:
      path: /etc/grafana/dashboards
