apiVersion: backstage.io/v1alpha1
kind: Component
metadata:
  name: payments
  title: Payments SDK
  description: Its docs are also published, and translated, outside the portal.
  annotations:
    backstage.io/techdocs-ref: dir:.
    techdocs-translations/url: https://docs.example.com/payments
spec:
  type: library
  lifecycle: production
  owner: platform
