site_name: Sensor Kit
plugins:
  - techdocs-core
theme:
  name: material
  font: false
