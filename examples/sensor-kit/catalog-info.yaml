apiVersion: backstage.io/v1alpha1
kind: Component
metadata:
  name: sensor-kit
  title: Sensor Kit
  description: A language folder in each section, described by sitefiles.
  annotations:
    backstage.io/techdocs-ref: dir:.
    techdocs-translations/language: zh-CN
spec:
  type: library
  lifecycle: production
  owner: platform
