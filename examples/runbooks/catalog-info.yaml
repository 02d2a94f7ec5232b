apiVersion: backstage.io/v1alpha1
kind: Component
metadata:
  name: runbooks
  title: Runbooks
  description: mkdocs-static-i18n with suffixes, with a copy, an outdated page and a right-to-left language.
  annotations:
    backstage.io/techdocs-ref: dir:.
    techdocs-translations/contribute: https://git.example.com/runbooks
spec:
  type: documentation
  lifecycle: production
  owner: platform
