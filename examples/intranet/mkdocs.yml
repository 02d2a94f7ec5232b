site_name: Intranet
plugins:
  - techdocs-core
theme:
  name: material
  font: false
