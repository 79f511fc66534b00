apiVersion: apps/v1
kind: Deployment
metadata:
  name: gateway
spec:
  selector:
    matchLabels: { app.kubernetes.io/name: gateway, app.kubernetes.io/part-of: backline }
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  template:
    metadata:
      labels: { app.kubernetes.io/name: gateway, app.kubernetes.io/part-of: backline }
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
          labelSelector: { matchLabels: { app.kubernetes.io/name: gateway, app.kubernetes.io/part-of: backline } }
      containers:
        - name: gateway
          image: backline-gateway
          # With no registry, the gateway reads supergraph.graphql in its working folder.
          workingDir: /live
          command: [node, --max-semi-space-size=8, /app/gateway/dist/main.js]
          ports:
            - { name: http, containerPort: 4000 }
            - { name: metrics, containerPort: 9464 }
          envFrom:
            - configMapRef: { name: backline-settings }
            - secretRef: { name: backline-shared }
            - secretRef: { name: backline-tokens }
            - secretRef: { name: backline-gateway, optional: true }
          env:
            - { name: UPLINK_COPY_DIR, value: /uplink }
          # The whole folder: a file mounted with subPath would never change.
          volumeMounts:
            - { name: supergraph, mountPath: /live, readOnly: true }
            - { name: uplink, mountPath: /uplink }
          # Not /readyz, which fails while any one service is down: the gateway still serves the others.
          startupProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 60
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
            requests: { cpu: 500m, memory: 256Mi }
            limits: { memory: 1Gi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
      volumes:
        - name: supergraph
          configMap: { name: backline-supergraph }
        # It outlasts a restart of the container. A new pod needs the registry, if it follows one.
        - name: uplink
          emptyDir: { sizeLimit: 256Mi }
---
apiVersion: v1
kind: Service
metadata:
  name: gateway
spec:
  selector: { app.kubernetes.io/name: gateway, app.kubernetes.io/part-of: backline }
  ports:
    - { name: http, port: 4000, targetPort: http }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: gateway
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app.kubernetes.io/name: gateway, app.kubernetes.io/part-of: backline }
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: gateway
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: gateway }
  minReplicas: 2
  maxReplicas: 10
  metrics:
    # A replica runs its requests on one core, so the target is a share of that core and not of the request.
    - type: Resource
      resource:
        name: cpu
        target: { type: AverageValue, averageValue: 500m }
