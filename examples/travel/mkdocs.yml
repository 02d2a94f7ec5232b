site_name: Travel Policy
theme:
  name: material
  font: false
plugins:
  - techdocs-core
