# The demo portal on a port of its own.
app:
  baseUrl: http://localhost:7407
backend:
  baseUrl: http://localhost:7407
  listen:
    port: 7407
