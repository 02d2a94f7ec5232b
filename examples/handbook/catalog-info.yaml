apiVersion: backstage.io/v1alpha1
kind: Component
metadata:
  name: handbook
  title: Engineering Handbook
  description: Paired with its Japanese translation by sitefiles.
  annotations:
    backstage.io/techdocs-ref: dir:.
spec:
  type: documentation
  lifecycle: production
  owner: platform
