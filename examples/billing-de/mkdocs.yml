site_name: Abrechnung
plugins:
  - techdocs-core
theme:
  name: material
  font: false
