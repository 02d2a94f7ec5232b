# The demo portal. It listens on loopback only and keeps nothing between runs.
app:
  title: TechDocs Translations
  baseUrl: http://localhost:7007
  packages: all
  extensions:
    - app/routes:
        config:
          redirects:
            - { from: /, to: /docs/default/component/welcome/ }
    - page:techdocs:
        config:
          initialFilter: all
    - entity-card:catalog/depends-on-components: false
    - entity-card:catalog/depends-on-resources: false
    - entity-card:catalog/has-subcomponents: false
    - api:app/app-language:
        config:
          availableLanguages: [en, de, es, fr, ja, ko, zh]

organization:
  name: Example

backend:
  baseUrl: http://localhost:7007
  listen:
    host: 127.0.0.1
    port: 7007
  csp:
    # WebKit would apply it to http://localhost too, and show a blank page.
    upgrade-insecure-requests: false
  database:
    client: better-sqlite3
    connection: ':memory:'

auth:
  providers:
    guest: {}

catalog:
  rules:
    - allow: [Component, API, Resource, System, Group, Location]
  locations:
    - type: file
      target: ../../examples/catalog-info.yaml

search:
  collators:
    techdocs:
      # scripts/start triggers a run once the docs are built. An initialDelay would hold that back.
      schedule:
        frequency: { minutes: 10 }
        timeout: { minutes: 1 }

techdocs:
  builder: local
  generator:
    runIn: local
    mkdocs:
      disableExternalFonts: true
      dangerouslyAllowAdditionalPlugins: [i18n, techdocs-translations]
  publisher:
    type: local
    local:
      publishDirectory: ${TECHDOCS_SITES}
  translations:
    machineTranslation:
      - provider: browser
    requestUrl: https://git.example.com/docs/translations
    sitefiles:
      demo:
        $include: examples/sitefiles.yaml
      ready-made:
        $include: sitefiles/all.yaml
