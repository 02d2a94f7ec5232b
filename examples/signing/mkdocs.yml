site_name: Code Signing
edit_uri: https://git.example.com/signing/edit/main/docs/
theme:
  name: material
  font: false
plugins:
  - techdocs-core
  - techdocs-translations
