# The demo portal, serving the frontend that was built without the plugin.
app:
  baseUrl: http://localhost:7507
  packageName: ${BASELINE_APP}
backend:
  baseUrl: http://localhost:7507
  listen:
    port: 7507
