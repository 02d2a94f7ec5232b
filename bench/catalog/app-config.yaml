# The demo portal on the PostgreSQL that scripts/bench starts.
app:
  baseUrl: http://localhost:7407
backend:
  baseUrl: http://localhost:7407
  listen:
    port: 7407
  database:
    client: pg
    connection: { host: '${PGHOST}', port: '${PGPORT}', user: '${PGUSER}' }
catalog:
  # The copies that grow.sql makes belong to no location.
  orphanStrategy: keep
