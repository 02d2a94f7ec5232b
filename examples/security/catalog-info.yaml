apiVersion: backstage.io/v1alpha1
kind: Component
metadata:
  name: security
  title: Security Policy
  description: Every language in a folder of its own, named by the annotation.
  annotations:
    backstage.io/techdocs-ref: dir:.
    techdocs-translations/languages: en, zh-Hant=tw
spec:
  type: documentation
  lifecycle: production
  owner: platform
