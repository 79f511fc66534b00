# Adds the schema registry, which the gateways then follow. In an overlay: `components: [../kubernetes/registry]`.
# The Secret backline-registry holds DATABASE_URL, REGISTRY_ADMIN_KEY and REGISTRY_GATEWAY_KEY, and backline-gateway holds
# that last one as APOLLO_KEY.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component

resources:
  - registry.yaml

configMapGenerator:
  - name: backline-settings
    behavior: merge
    literals:
      - APOLLO_GRAPH_REF=backline@current
      - APOLLO_UPLINK_URL=http://registry:4000/uplink
      - APOLLO_USAGE_REPORTING_INGRESS_URL=http://registry:4000
