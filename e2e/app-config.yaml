# The demo on a port of its own, with a permission policy, and mistakes beside the good configuration.
app:
  baseUrl: http://localhost:7107
backend:
  baseUrl: http://localhost:7107
  listen:
    port: 7107
  auth:
    externalAccess:
      # A service is not bound by the policy, so the tests can see what it withholds.
      - type: static
        options: { token: browser-tests, subject: browser-tests }
permission:
  enabled: true
catalog:
  locations:
    - { type: file, target: ../../examples/catalog-info.yaml }
    - { type: file, target: ../../e2e/entities.yaml }
# As docs/machine-translation.md has it. The tests start the servers behind it.
proxy:
  endpoints:
    /libretranslate/translate:
      target: http://127.0.0.1:7117
      allowedMethods: [POST]
      pathRewrite: { '.*': '/translate?api_key=key-on-the-server' }
      headers: { X-Api-Key: key-on-the-server }
    /libretranslate:
      target: http://127.0.0.1:7117
      allowedMethods: [GET]
    /deepl/v2/translate:
      target: http://127.0.0.1:7118
      allowedMethods: [POST]
      pathRewrite: { '^.*/deepl': '' }
      headers: { Authorization: DeepL-Auth-Key key-on-the-server }
    /deepl/v3/languages:
      target: http://127.0.0.1:7118
      allowedMethods: [GET]
      pathRewrite: { '^.*/deepl': '' }
      headers: { Authorization: DeepL-Auth-Key key-on-the-server }

techdocs:
  translations:
    # Each test that wants a provider lists it.
    machineTranslation: []
    linkChip: false
    # No value here may stop the backend.
    alwaysSwitch: [perhaps]
    sitefiles:
      broken:
        - id: script
          url: 'javascript:alert(1)'
          language: fr
          origin: handbook
        - { id: 7, url: [], language: true }
        - just some text
      payments-fr:
        title: <img src=x onerror="document.title='injected'">
        url: https://fr.example.com/payments
        language: fr
        origin: payments
        contribute: 'javascript:alert(1)'
        rules: ['no arrow', '* > *']
