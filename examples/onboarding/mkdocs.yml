site_name: Onboarding
theme:
  name: material
  font: false
plugins:
  - techdocs-core
