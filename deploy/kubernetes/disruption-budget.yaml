apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: configurator
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: configurator
