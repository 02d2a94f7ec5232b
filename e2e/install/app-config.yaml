# What a new app needs to show the demo's docs on loopback. WORK holds a copy of examples/.
app:
  baseUrl: http://localhost:7207
backend:
  baseUrl: http://localhost:7207
  listen:
    host: 127.0.0.1
    port: 7207
catalog:
  rules:
    - allow: [Component, Group, Location]
  locations:
    - type: file
      target: ${WORK}/examples/catalog-info.yaml
techdocs:
  generator:
    runIn: local
    mkdocs:
      disableExternalFonts: true
      dangerouslyAllowAdditionalPlugins: [i18n, techdocs-translations]
  publisher:
    local:
      publishDirectory: ${TECHDOCS_SITES}
  translations:
    machineTranslation: [{ provider: browser }]
    # No value here may stop the backend.
    linkChips: [perhaps]
    sitefiles:
      $include: ../../examples/sitefiles.yaml
