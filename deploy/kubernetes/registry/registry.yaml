apiVersion: apps/v1
kind: Deployment
metadata:
  name: registry
spec:
  replicas: 2
  selector:
    matchLabels: { app.kubernetes.io/name: registry, app.kubernetes.io/part-of: backline }
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  template:
    metadata:
      labels: { app.kubernetes.io/name: registry, app.kubernetes.io/part-of: backline }
      annotations: { prometheus.io/scrape: "true", prometheus.io/port: "9464" }
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      terminationGracePeriodSeconds: 30
      securityContext: { runAsNonRoot: true, runAsUser: 1000, seccompProfile: { type: RuntimeDefault } }
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector: { matchLabels: { app.kubernetes.io/name: registry, app.kubernetes.io/part-of: backline } }
      containers:
        - name: registry
          image: backline-registry
          ports:
            - { name: http, containerPort: 4000 }
            - { name: metrics, containerPort: 9464 }
          envFrom:
            - configMapRef: { name: backline-settings }
            - secretRef: { name: backline-registry }
          # Its first start imports the supergraph that the gateways have been serving.
          env:
            - { name: REGISTRY_INITIAL_SUPERGRAPH, value: /live/supergraph.graphql }
          volumeMounts:
            - { name: supergraph, mountPath: /live, readOnly: true }
          startupProbe:
            httpGet: { path: /readyz, port: http }
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 300
          readinessProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 5
            timeoutSeconds: 3
          livenessProbe:
            httpGet: { path: /healthz, port: http }
            timeoutSeconds: 5
            failureThreshold: 6
          lifecycle:
            preStop: { exec: { command: [sleep, "5"] } }
          resources:
            requests: { cpu: 100m, memory: 256Mi }
            limits: { memory: 1Gi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
      volumes:
        - name: supergraph
          configMap: { name: backline-supergraph }
---
apiVersion: v1
kind: Service
metadata:
  name: registry
spec:
  selector: { app.kubernetes.io/name: registry, app.kubernetes.io/part-of: backline }
  ports:
    - { name: http, port: 4000, targetPort: http }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: registry
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app.kubernetes.io/name: registry, app.kubernetes.io/part-of: backline }
---
# Teams reach it through an ingress controller whose namespace has this label. The gateways are already let in.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: registry-from-teams
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: registry, app.kubernetes.io/part-of: backline }
  policyTypes: [Ingress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: { backline/reaches-registry: "true" }
      ports: [{ port: 4000 }]
