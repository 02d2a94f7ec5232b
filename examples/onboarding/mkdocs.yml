site_name: Onboarding
plugins:
  - techdocs-core
theme:
  name: material
  font: false
