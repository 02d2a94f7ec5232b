apiVersion: backstage.io/v1alpha1
kind: Component
metadata:
  name: billing-es
  title: Facturación
  description: Billing in Spanish, in a folder of the docs of another entity.
  annotations:
    backstage.io/techdocs-entity: component:default/madrid-office
    backstage.io/techdocs-entity-path: /facturacion
    techdocs-translations/origin: default/billing
    techdocs-translations/language: es
spec:
  type: documentation
  lifecycle: production
  owner: platform
