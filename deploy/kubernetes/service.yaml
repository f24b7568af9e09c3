apiVersion: v1
kind: Service
metadata:
  name: weisbach
spec:
  selector: {app.kubernetes.io/name: weisbach}
  ports:
    - {name: http, port: 80, targetPort: http}
