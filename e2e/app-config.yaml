# The demo on a port of its own, with mistakes beside the good configuration.
app:
  baseUrl: http://localhost:7107
backend:
  baseUrl: http://localhost:7107
  listen:
    port: 7107
techdocs:
  translations:
    linkChip: false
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
