# No cluster has run these manifests. docs/deployment.md says how to use them, and which Secrets to create first.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: backline

resources:
  - gateway.yaml
  - catalog.yaml
  - content.yaml
  - events.yaml
  - weather.yaml
  - profiles.yaml
  - community.yaml
  - network-policies.yaml

configMapGenerator:
  # Any setting of .env.example. Its name gets a hash of its content, so a change restarts the pods.
  - name: backline-settings
    literals:
      - METRICS_PORT=9464
      - CATALOG_SUBGRAPH_URL=http://catalog:4000/graphql
      - EVENTS_SUBGRAPH_URL=http://events:4000/graphql
      - SUBGRAPH_SECRET_RECIPIENTS=catalog,content,events,weather,profiles,community
      - FORWARD_HEADERS=Backline-Storefront,Backline-Language
  # No hash: the gateways load a change without a restart.
  - name: backline-supergraph
    files: [generated/supergraph.graphql]
    options: { disableNameSuffixHash: true }
