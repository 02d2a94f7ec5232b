site_name: Payments SDK
plugins:
  - techdocs-core
theme:
  name: material
  font: false
