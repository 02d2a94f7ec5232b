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
