site_name: Facturation
plugins:
  - techdocs-core
theme:
  name: material
  font: false
