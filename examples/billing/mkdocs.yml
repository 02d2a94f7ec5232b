site_name: Billing
theme:
  name: material
  font: false
plugins:
  - techdocs-core
