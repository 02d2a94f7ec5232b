-- Grows the catalog to :size entities with renamed copies of the demo's, as the catalog stored them.
-- Two in ten copies name an origin, and one in ten has its docs in another entity's.
CREATE TEMP TABLE copies AS
SELECT gen_random_uuid()::text AS id, entity_id AS source, '\1-' || n AS renamed
FROM generate_series((SELECT count(*) FROM final_entities) + 1, :size) AS n
JOIN final_entities ON entity_ref = 'component:default/' ||
  CASE n % 10 WHEN 0 THEN 'billing-fr' WHEN 1 THEN 'billing-es' ELSE 'intranet' END;

\set names '(billing|intranet|madrid)'

INSERT INTO refresh_state (entity_id, entity_ref, unprocessed_entity, errors, next_update_at, last_discovery_at)
SELECT id, regexp_replace(entity_ref, :'names', renamed), unprocessed_entity, '[]', now() + interval '1 day', now()
FROM copies JOIN refresh_state ON entity_id = source;

INSERT INTO final_entities (entity_id, entity_ref, hash, final_entity)
SELECT id, regexp_replace(entity_ref, :'names', renamed), hash, regexp_replace(final_entity, :'names', renamed, 'g')
FROM copies JOIN final_entities ON entity_id = source;

INSERT INTO search (entity_id, key, value, original_value)
SELECT id, key, regexp_replace(value, :'names', renamed), regexp_replace(original_value, :'names', renamed)
FROM copies JOIN search ON entity_id = source;

VACUUM ANALYZE;
SELECT count(*) FROM final_entities;
