site_name: Intranet
theme:
  name: material
  font: false
plugins:
  - techdocs-core
