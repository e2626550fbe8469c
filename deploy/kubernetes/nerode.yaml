# Three nodes on one PostgreSQL. Set the image, the host and NERODE_PROXIES, and put NERODE_URL and the other
# NERODE_ variables in a secret:
#   kubectl create secret generic nerode --from-env-file=nerode.env
apiVersion: apps/v1
kind: Deployment
metadata:
  name: nerode
spec:
  replicas: 3
  # Nodes of two releases must not share a database, so all stop before any starts.
  strategy: {type: Recreate}
  selector:
    matchLabels: {app: nerode}
  template:
    metadata:
      labels: {app: nerode}
    spec:
      automountServiceAccountToken: false
      # A service named nerode would otherwise set variables that begin with NERODE_.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 50
      securityContext:
        runAsNonRoot: true
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: nerode
          image: nerode:0.1.0
          ports:
            - {name: http, containerPort: 8080}
          env:
            # The network of the ingress controller's pods. The NetworkPolicy below keeps its other pods out.
            - {name: NERODE_PROXIES, value: 10.0.0.0/8}
          envFrom:
            - secretRef: {name: nerode}
          resources:
            requests: {cpu: 500m, memory: 1Gi}
            limits: {memory: 1Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: uploads, mountPath: /tmp}
          startupProbe:
            httpGet: {path: /q/health/ready, port: http}
            periodSeconds: 3
            timeoutSeconds: 5
            failureThreshold: 100
          # Not /ready: while the database is away, a node must stay in service to hand students their answers back.
          readinessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 5
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 10
            failureThreshold: 6
          lifecycle:
            # Time for the ingress to stop sending requests here.
            preStop:
              exec: {command: [sleep, "10"]}
      volumes:
        - {name: uploads, emptyDir: {}}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: nerode
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app: nerode}
---
apiVersion: v1
kind: Service
metadata:
  name: nerode
spec:
  selector: {app: nerode}
  ports:
    - {name: http, port: 80, targetPort: http}
---
# Any pod in NERODE_PROXIES could claim a client's address, so only the ingress controller may connect.
# Name its namespace here, and add that of Prometheus if it reads the metrics.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: nerode
spec:
  podSelector:
    matchLabels: {app: nerode}
  policyTypes: [Ingress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: ingress-nginx}
      ports:
        - {port: http}
---
# The annotations give ingress-nginx the limits in ../nginx.conf; another controller needs the same in its own terms.
# One size has no annotation, and belongs in the controller's ConfigMap:
#   large-client-header-buffers: 4 16k
# The controller must replace X-Forwarded-For, as ingress-nginx does while use-forwarded-headers is off.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: nerode
  annotations:
    nginx.ingress.kubernetes.io/proxy-body-size: 10m
    nginx.ingress.kubernetes.io/proxy-buffer-size: 16k
    nginx.ingress.kubernetes.io/proxy-buffers-number: "8"
    nginx.ingress.kubernetes.io/proxy-busy-buffers-size: 32k
    nginx.ingress.kubernetes.io/proxy-read-timeout: "300"
spec:
  tls:
    - {hosts: [nerode.example.edu], secretName: nerode-tls}
  rules:
    - host: nerode.example.edu
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service: {name: nerode, port: {name: http}}
