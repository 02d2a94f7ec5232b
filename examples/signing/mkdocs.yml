site_name: Code Signing
theme:
  name: material
  font: false
plugins:
  - techdocs-core
  - techdocs-translations
