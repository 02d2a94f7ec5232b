site_name: Design System
theme:
  name: material
  font: false
plugins:
  - techdocs-core
  - i18n:
      docs_structure: folder
      languages:
        - locale: en
          name: English
          default: true
        - locale: ko
          name: 한국어
          site_name: 디자인 시스템
  - techdocs-translations
