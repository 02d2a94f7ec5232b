apiVersion: backstage.io/v1alpha1
kind: Component
metadata:
  name: old-wiki
  title: Old Wiki
  description: Its annotations are wrong on purpose, and its card says how.
  annotations:
    techdocs-translations/sitefile: wiki
    techdocs-translations/language: English
    techdocs-translations/orign: handbook
spec:
  type: documentation
  lifecycle: production
  owner: platform
