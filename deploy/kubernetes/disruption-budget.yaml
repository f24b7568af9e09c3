apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: weisbach
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: weisbach}
