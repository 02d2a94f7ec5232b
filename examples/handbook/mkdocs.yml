site_name: Engineering Handbook
nav:
  - index.md
  - Guide:
      - guide/index.md
      - guide/install.md
      - guide/on-call.md
      - guide/upgrade.md
theme:
  name: material
  font: false
plugins:
  - techdocs-core
