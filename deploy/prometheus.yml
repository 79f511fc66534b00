global:
  scrape_interval: 10s

rule_files: [alerts.yml]

scrape_configs:
  # By DNS, so that every replica of a service is found.
  - job_name: backline
    dns_sd_configs:
      - names: [gateway, catalog, content, events, weather, profiles, community, registry]
        type: A
        port: 9464
        refresh_interval: 10s
