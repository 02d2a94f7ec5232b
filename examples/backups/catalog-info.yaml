apiVersion: backstage.io/v1alpha1
kind: Component
metadata:
  name: backups
  title: Backups
  description: Built with no plugin of ours and no history. Its German pages are compared with the English ones.
  annotations:
    backstage.io/techdocs-ref: dir:.
spec:
  type: documentation
  lifecycle: production
  owner: platform
