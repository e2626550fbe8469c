# Three nodes on one PostgreSQL. Set the image and the host, and put the NERODE_ variables in a secret:
#   kubectl create secret generic nerode --from-env-file=nerode.env
apiVersion: apps/v1
kind: Deployment
metadata:
  name: nerode
spec:
  replicas: 3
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
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: nerode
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
