site_name: Sensor Kit
theme:
  name: material
  font: false
plugins:
  - techdocs-core
