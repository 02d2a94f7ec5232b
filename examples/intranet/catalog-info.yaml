apiVersion: backstage.io/v1alpha1
kind: Component
metadata:
  name: intranet
  title: Intranet
  description: Its hr, it, ml and os sections are not languages.
  annotations:
    backstage.io/techdocs-ref: dir:.
spec:
  type: documentation
  lifecycle: production
  owner: platform
