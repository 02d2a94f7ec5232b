site_name: Runbooks
edit_uri: https://git.example.com/runbooks/edit/main/docs/
theme:
  name: material
  font: false
plugins:
  - techdocs-core
  - techdocs-translations
  - i18n:
      languages:
        - locale: en
          name: English
          default: true
        - locale: fr
          name: Français
          site_name: Procédures
        - locale: ar
          name: العربية
          site_name: أدلة التشغيل
        - locale: de
          name: Deutsch
          build: false
          fixed_link: https://docs.example.org/runbooks
markdown_extensions:
  - toc:
      permalink: true
      slugify: !!python/object/apply:pymdownx.slugs.slugify
        kwds:
          case: lower
