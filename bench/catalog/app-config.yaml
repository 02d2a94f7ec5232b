# The demo portal on the PostgreSQL that scripts/bench starts.
backend:
  database:
    client: pg
    connection: { host: '${PGHOST}', port: '${PGPORT}', user: '${PGUSER}' }
catalog:
  # The copies that grow.sql makes belong to no location.
  orphanStrategy: keep
