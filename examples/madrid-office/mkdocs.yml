site_name: Oficina de Madrid
theme:
  name: material
  font: false
plugins:
  - techdocs-core
