site_name: Payments SDK
theme:
  name: material
  font: false
plugins:
  - techdocs-core
