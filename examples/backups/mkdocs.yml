site_name: Backups
theme:
  name: material
  font: false
plugins:
  - techdocs-core
