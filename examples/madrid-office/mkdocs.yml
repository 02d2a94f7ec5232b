site_name: Oficina de Madrid
plugins:
  - techdocs-core
theme:
  name: material
  font: false
