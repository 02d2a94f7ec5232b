apiVersion: backstage.io/v1alpha1
kind: Component
metadata:
  name: billing-de
  title: Abrechnung
  description: Billing in German, kept by another team.
  annotations:
    backstage.io/techdocs-ref: dir:.
    techdocs-translations/origin: Billing
    techdocs-translations/language: de
    techdocs-translations/contribute: https://git.example.com/billing-de
spec:
  type: documentation
  lifecycle: production
  owner: localization
