site_name: Billing
plugins:
  - techdocs-core
theme:
  name: material
  font: false
