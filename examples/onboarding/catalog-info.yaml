apiVersion: backstage.io/v1alpha1
kind: Component
metadata:
  name: onboarding
  title: Onboarding
  description: Language folders on stock TechDocs, found with no annotation.
  annotations:
    backstage.io/techdocs-ref: dir:.
spec:
  type: documentation
  lifecycle: production
  owner: platform
