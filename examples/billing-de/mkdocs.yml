site_name: Abrechnung
theme:
  name: material
  font: false
plugins:
  - techdocs-core
