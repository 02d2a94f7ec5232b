apiVersion: backstage.io/v1alpha1
kind: Component
metadata:
  name: welcome
  title: Welcome
  description: The demo's first page, which leads to an example of each feature.
  annotations:
    backstage.io/techdocs-ref: dir:.
spec:
  type: documentation
  lifecycle: production
  owner: localization
