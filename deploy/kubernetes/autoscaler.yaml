apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: configurator
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: configurator}
  minReplicas: 2
  maxReplicas: 10
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: Utilization, averageUtilization: 60}
  behavior:
    scaleDown:
      # Each pod that leaves ends its Requote streams, so they leave one at a time.
      policies:
        - {type: Pods, value: 1, periodSeconds: 120}
