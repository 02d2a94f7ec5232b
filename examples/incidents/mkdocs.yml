site_name: Incident Response
theme:
  name: material
  font: false
plugins:
  - techdocs-core
