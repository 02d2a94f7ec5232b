apiVersion: backstage.io/v1alpha1
kind: Component
metadata:
  name: signing-de
  title: Codesignierung
  description: A stamped translation that is an entity of its own, with a stale section.
  annotations:
    backstage.io/techdocs-ref: dir:.
    techdocs-translations/origin: signing
    techdocs-translations/language: de
spec:
  type: documentation
  lifecycle: production
  owner: platform
