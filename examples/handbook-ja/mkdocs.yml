site_name: エンジニアリング・ハンドブック
nav:
  - index.md
  - ガイド:
      - guide/index.md
      - guide/install.md
      - guide/toban.md
theme:
  name: material
  language: ja
  font: false
plugins:
  - techdocs-core
