site_name: Security Policy
theme:
  name: material
  font: false
plugins:
  - techdocs-core
  - techdocs-translations:
      languages: en, zh-Hant=tw
