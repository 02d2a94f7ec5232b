site_name: Security Policy
plugins:
  - techdocs-core
  - techdocs-translations:
      languages: en, zh-Hant=tw
theme:
  name: material
  font: false
