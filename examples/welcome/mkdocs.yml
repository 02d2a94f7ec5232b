site_name: Welcome
edit_uri: https://git.example.com/welcome/edit/main/docs/
theme:
  name: material
  font: false
plugins:
  - techdocs-core
  - techdocs-translations
  - i18n:
      docs_structure: suffix
      languages:
        - locale: en
          name: English
          default: true
        - locale: es
          name: Español
          site_name: Bienvenida
        - locale: ja
          name: 日本語
          site_name: ようこそ
