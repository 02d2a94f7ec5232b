# Everything that moves an address, at once. proxy.ts serves the sub-path.
app:
  baseUrl: http://localhost:7307/portal
  extensions:
    - page:techdocs:
        config:
          path: /manuals
    - page:techdocs/reader:
        config:
          path: /manuals/:namespace/:kind/:name
backend:
  baseUrl: http://localhost:7307/portal
techdocs:
  builder: external
  legacyUseCaseSensitiveTripletPaths: true
  publisher:
    local:
      publishDirectory: ${WORK}/published
