apiVersion: backstage.io/v1alpha1
kind: Component
metadata:
  name: design-system
  title: Design System
  description: mkdocs-static-i18n with folders.
  annotations:
    backstage.io/techdocs-ref: dir:.
spec:
  type: library
  lifecycle: production
  owner: platform
