# The demo portal on a port of its own, which the other parts use too.
app:
  baseUrl: http://localhost:7407
backend:
  baseUrl: http://localhost:7407
  listen:
    port: 7407
