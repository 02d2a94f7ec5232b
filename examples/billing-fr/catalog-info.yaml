apiVersion: backstage.io/v1alpha1
kind: Component
metadata:
  name: billing-fr
  title: Facturation
  description: Billing in French.
  annotations:
    backstage.io/techdocs-ref: dir:.
    techdocs-translations/origin: component:default/billing
    techdocs-translations/language: fr
spec:
  type: documentation
  lifecycle: production
  owner: platform
