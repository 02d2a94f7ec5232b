# The demo portal with the docs that makeCatalog.ts has written, and no others.
catalog:
  locations:
    - { type: file, target: '${DOCS}/catalog-info.yaml' }
search:
  collators:
    techdocs:
      schedule:
        initialDelay: { hours: 1 }
techdocs:
  builder: external
  publisher:
    local:
      publishDirectory: ${DOCS}
