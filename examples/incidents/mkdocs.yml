site_name: Incident Response
theme:
  name: material
  font: false
plugins:
  - techdocs-core
markdown_extensions:
  - md_in_html
