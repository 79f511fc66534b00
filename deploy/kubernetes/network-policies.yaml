# A pod that a policy selects accepts only what some policy allows. Outgoing connections are not restricted.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: metrics-from-monitoring
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/part-of: backline }
  policyTypes: [Ingress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: { kubernetes.io/metadata.name: monitoring }
      ports: [{ port: 9464 }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: gateway-from-anywhere
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: gateway, app.kubernetes.io/part-of: backline }
  policyTypes: [Ingress]
  ingress:
    - ports: [{ port: 4000 }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: services-from-gateway
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/part-of: backline }
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: { app.kubernetes.io/name: gateway, app.kubernetes.io/part-of: backline }
      ports: [{ port: 4000 }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: catalog-from-community
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: catalog, app.kubernetes.io/part-of: backline }
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: { app.kubernetes.io/name: community, app.kubernetes.io/part-of: backline }
      ports: [{ port: 4000 }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: events-from-community
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: events, app.kubernetes.io/part-of: backline }
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: { app.kubernetes.io/name: community, app.kubernetes.io/part-of: backline }
      ports: [{ port: 4000 }]
