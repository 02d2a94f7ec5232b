apiVersion: backstage.io/v1alpha1
kind: Component
metadata:
  name: madrid-office
  title: Oficina de Madrid
  description: Holds the Spanish translation of Billing in a folder.
  annotations:
    backstage.io/techdocs-ref: dir:.
    techdocs-translations/language: es
spec:
  type: documentation
  lifecycle: production
  owner: platform
