site_name: Travel Policy
plugins:
  - techdocs-core
theme:
  name: material
  font: false
