apiVersion: backstage.io/v1alpha1
kind: Component
metadata:
  name: travel
  title: Travel Policy
  description: The original is both at the root and in en/.
  annotations:
    backstage.io/techdocs-ref: dir:.
spec:
  type: documentation
  lifecycle: production
  owner: platform
