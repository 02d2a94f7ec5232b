site_name: Facturation
theme:
  name: material
  font: false
plugins:
  - techdocs-core
