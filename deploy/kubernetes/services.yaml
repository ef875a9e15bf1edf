apiVersion: v1
kind: Service
metadata:
  name: configurator
spec:
  selector:
    app.kubernetes.io/name: configurator
  ports:
    - {name: grpc, port: 50051, targetPort: grpc, appProtocol: kubernetes.io/h2c}
    - {name: http, port: 8080, targetPort: http, appProtocol: http}
---
# Its name resolves to every ready pod, for gRPC clients that spread their own calls.
apiVersion: v1
kind: Service
metadata:
  name: configurator-pods
spec:
  clusterIP: None
  selector:
    app.kubernetes.io/name: configurator
  ports:
    - {name: grpc, port: 50051, targetPort: grpc}
