# Translations that the permission policy withholds, each tied to its original in another way.
apiVersion: backstage.io/v1alpha1
kind: Component
metadata:
  name: secret-by-origin
  labels: { confidential: 'true' }
  annotations:
    backstage.io/techdocs-ref: dir:.
    techdocs-translations/origin: billing
    techdocs-translations/language: sv
spec: { type: documentation, lifecycle: production, owner: platform }
---
apiVersion: backstage.io/v1alpha1
kind: Component
metadata:
  name: secret-by-sitefile
  labels: { confidential: 'true' }
  annotations:
    backstage.io/techdocs-ref: dir:.
spec: { type: documentation, lifecycle: production, owner: platform }
---
apiVersion: backstage.io/v1alpha1
kind: Component
metadata:
  name: guest-of-secret
  annotations:
    backstage.io/techdocs-entity: component:secret-by-sitefile
    backstage.io/techdocs-entity-path: /nl
    techdocs-translations/origin: billing
    techdocs-translations/language: nl
spec: { type: documentation, lifecycle: production, owner: platform }
