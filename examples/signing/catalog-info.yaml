apiVersion: backstage.io/v1alpha1
kind: Component
metadata:
  name: signing
  title: Code Signing
  description: Stale sections in a language folder, and a translated file name.
  annotations:
    backstage.io/techdocs-ref: dir:.
spec:
  type: documentation
  lifecycle: production
  owner: platform
