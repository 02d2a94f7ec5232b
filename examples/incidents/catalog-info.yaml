apiVersion: backstage.io/v1alpha1
kind: Component
metadata:
  name: incidents
  title: Incident Response
  description: A long page, whose Japanese translation lacks one section and has moved another.
  annotations:
    backstage.io/techdocs-ref: dir:.
spec:
  type: documentation
  lifecycle: production
  owner: platform
