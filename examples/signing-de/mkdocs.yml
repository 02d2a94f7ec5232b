site_name: Codesignierung
theme:
  name: material
  font: false
plugins:
  - techdocs-core
  - techdocs-translations
