/** Tested on a stored expression, since turning every default into SQL is slow and waits for locks. */
const CALLS_NEXTVAL = `(SELECT format('%%:funcid %s %%', 'pg_catalog.nextval(regclass)'::regprocedure::oid))`;

/** A default that draws from one sequence and does nothing else, whatever casts are around it. */
const DRAWS = `'^[(]*nextval[(]+''(([^'']|'''')+)''(::[^()+*/|-]+|[(][0-9,]+[)]|[)])*$'`;

/** The whole catalog in one round trip, as one JSON document. It needs PostgreSQL 12. */
export const CATALOG_QUERY = `
WITH RECURSIVE rel AS (
  SELECT c.oid, c.relname, c.relkind, c.relnamespace, c.relhasrules, c.relowner, n.nspname
  FROM pg_catalog.pg_class c JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace
  WHERE c.relkind IN ('r', 'p', 'v', 'm', 'f') AND n.nspname <> 'information_schema'
    AND (n.nspname NOT LIKE 'pg\\_%' OR n.oid = pg_my_temp_schema())
), att AS (
  SELECT a.attrelid, a.attnum, a.attname, a.atttypid, a.atttypmod, a.attnotnull, a.atthasdef, a.attidentity,
    a.attgenerated, a.attcollation
  FROM pg_catalog.pg_attribute a JOIN rel ON rel.oid = a.attrelid
  WHERE a.attnum > 0 AND NOT a.attisdropped AND rel.relkind NOT IN ('v', 'm')
), used(oid) AS (
  SELECT DISTINCT atttypid FROM att
  UNION SELECT CASE WHEN t.typtype = 'd' THEN t.typbasetype ELSE t.typelem END
  FROM used JOIN pg_catalog.pg_type t ON t.oid = used.oid
), defaults AS (
  SELECT d.adrelid AS rel, d.adnum::int AS col, pg_get_expr(d.adbin, d.adrelid) AS expression, 'pg_attrdef'::regclass AS class, d.oid
  FROM pg_catalog.pg_attrdef d WHERE d.adbin::text LIKE ${CALLS_NEXTVAL}
  UNION ALL SELECT attrelid, attnum, pg_get_expr(t.typdefaultbin, 0), 'pg_type'::regclass, t.oid
  FROM att JOIN pg_catalog.pg_type t ON t.oid = atttypid WHERE NOT atthasdef AND t.typdefaultbin::text LIKE ${CALLS_NEXTVAL}
), sequences AS (
  SELECT s.*, c.relname, c.relnamespace FROM pg_catalog.pg_sequence s JOIN pg_catalog.pg_class c ON c.oid = s.seqrelid
), drawn AS (
  SELECT rel, col, p.refobjid AS seq, true AS is_default
  FROM defaults d JOIN pg_catalog.pg_depend p ON p.classid = d.class AND p.objid = d.oid
  WHERE p.refclassid = 'pg_class'::regclass AND p.refobjsubid = 0 AND expression ~ ${DRAWS}
  UNION ALL SELECT rel, col, seqrelid, true FROM defaults JOIN sequences
    ON substring(expression FROM ${DRAWS}) IN (seqrelid::regclass::text, format('%s.%I', relnamespace::regnamespace, relname))
  WHERE expression LIKE '%nextval(%::text)%'
  UNION ALL SELECT p.refobjid, p.refobjsubid, p.objid, p.deptype = 'i' FROM pg_catalog.pg_depend p
  WHERE p.classid = 'pg_class'::regclass AND p.deptype IN ('i', 'a') AND p.refobjsubid > 0
), checks AS (
  SELECT conrelid AS rel, conname, pg_get_expr(conbin, conrelid, true) AS condition, coalesce(conkey, '{}') AS columns
  FROM pg_catalog.pg_constraint WHERE contype = 'c' AND conrelid IN (SELECT oid FROM rel)
  UNION ALL SELECT attrelid, conname, pg_get_expr(conbin, 0, true), ARRAY[attnum]
  FROM pg_catalog.pg_constraint JOIN att ON atttypid = contypid WHERE contype = 'c'
), triggers AS (
  SELECT tgrelid AS "table", tgname AS name, tgtype::int AS type, false AS "isRule",
    replace(encode(tgargs, 'escape'), E'\\\\000', ' ') || prosrc AS code, lanname IN ('c', 'internal') AS "isCompiled"
  FROM pg_catalog.pg_trigger JOIN pg_catalog.pg_proc p ON p.oid = tgfoid JOIN pg_catalog.pg_language l ON l.oid = prolang
  WHERE NOT tgisinternal AND tgenabled <> 'D'
  UNION ALL SELECT ev_class, rulename, CASE ev_type WHEN '2' THEN 16 WHEN '3' THEN 4 ELSE 8 END + is_instead::int * 64,
    true, regexp_replace(pg_get_ruledef(r.oid), '^.*?[[:space:]]DO[[:space:]]', ''), false
  FROM pg_catalog.pg_rewrite r JOIN rel ON rel.oid = ev_class WHERE ev_type <> '1' AND ev_enabled <> 'D'
)
SELECT json_build_object(
  'database', current_database(), 'role', quote_ident(current_user), 'version', version(),
  'hasSupabaseRoles', to_regrole('supabase_admin') IS NOT NULL,
  'tables', coalesce((SELECT json_agg(json_build_object(
    'id', oid, 'schema', nspname, 'name', relname, 'kind', relkind, 'isVisible', pg_table_is_visible(oid),
    'isSystem', oid IN (SELECT objid FROM pg_catalog.pg_depend WHERE classid = 'pg_class'::regclass AND deptype = 'e'),
    'hasRules', relhasrules,
    'remoteDatabase', CASE WHEN relkind = 'f' THEN (SELECT option_value FROM pg_catalog.pg_foreign_table f
      JOIN pg_catalog.pg_foreign_server s ON s.oid = ftserver, pg_options_to_table(ftoptions || srvoptions)
      WHERE ftrelid = rel.oid AND option_name IN ('dbname', 'database') LIMIT 1) END,
    'isOwned', pg_has_role(relowner, 'USAGE'), 'mayTruncate', has_table_privilege(oid, 'TRUNCATE'),
    'hidesRows', row_security_active(oid),
    'isReachable', has_schema_privilege(relnamespace, 'USAGE'), 'isOnSearchPath', nspname = ANY (current_schemas(false)),
    'rights', ARRAY[has_any_column_privilege(oid, 'SELECT'), has_any_column_privilege(oid, 'INSERT'),
      has_any_column_privilege(oid, 'UPDATE'), has_table_privilege(oid, 'DELETE')]
  ) ORDER BY nspname, relname) FROM rel), '[]'),
  'columns', coalesce((SELECT json_agg(json_build_array(
    attrelid, attnum, attname, atttypid, atttypmod, format_type(atttypid, atttypmod), attnotnull,
    atthasdef OR attidentity <> '', attgenerated <> '',
    attcollation NOT IN (SELECT oid FROM pg_catalog.pg_collation WHERE NOT collisdeterministic)
  ) ORDER BY attrelid, attnum) FROM att), '[]'),
  'types', coalesce((SELECT json_agg(json_build_object(
    'id', t.oid, 'name', typname, 'base', nullif(typbasetype, 0), 'modifier', typtypmod, 'isNotNull', typnotnull,
    'hasDefault', typdefault IS NOT NULL, 'element', CASE WHEN typcategory = 'A' THEN nullif(typelem, 0) END,
    'delimiter', typdelim,
    'labels', (SELECT array_agg(enumlabel ORDER BY enumsortorder) FROM pg_catalog.pg_enum WHERE enumtypid = t.oid)
  )) FROM used JOIN pg_catalog.pg_type t ON t.oid = used.oid), '[]'),
  'sequences', coalesce((SELECT json_agg(json_build_object(
    'table', rel, 'column', col, 'name', seq::regclass::text, 'start', seqstart::text, 'step', seqincrement::text,
    'min', seqmin::text, 'max', seqmax::text, 'isDefault', is_default,
    'mayRead', has_sequence_privilege(seqrelid, 'SELECT, USAGE'), 'maySet', has_sequence_privilege(seqrelid, 'UPDATE')
  ) ORDER BY is_default) FROM drawn JOIN sequences ON seqrelid = seq), '[]'),
  'uniqueKeys', coalesce((SELECT json_agg(json_build_array(
    indrelid, (SELECT relname FROM pg_catalog.pg_class WHERE oid = indexrelid), indisprimary, indkey[0:indnkeyatts - 1],
    indimmediate
  ) ORDER BY indisprimary DESC, indexrelid) FROM pg_catalog.pg_index
    WHERE indrelid IN (SELECT oid FROM rel) AND indisunique AND indisvalid AND NOT indisexclusion
      AND indpred IS NULL AND indexprs IS NULL), '[]'),
  'foreignKeys', coalesce((SELECT json_agg(json_build_object(
    'table', conrelid, 'name', conname, 'columns', conkey, 'parent', confrelid, 'parentColumns', confkey,
    'onDelete', confdeltype, 'onUpdate', confupdtype, 'hasPeriod', coalesce(to_jsonb(k) ->> 'conperiod', 'false') = 'true'
  ) ORDER BY conrelid, conkey, conname)
    FROM pg_catalog.pg_constraint k WHERE contype = 'f' AND coalesce(to_jsonb(k) ->> 'conenforced', 'true') = 'true'
      AND (conparentid = 0 OR confrelid = (SELECT confrelid FROM pg_catalog.pg_constraint WHERE oid = k.conparentid))), '[]'),
  'checks', coalesce((SELECT json_agg(json_build_array(rel, conname, condition, columns) ORDER BY conname) FROM checks), '[]'),
  'triggers', coalesce((SELECT json_agg(triggers ORDER BY name) FROM triggers), '[]'),
  'inheritance', coalesce((SELECT json_agg(json_build_array(inhrelid, inhparent)) FROM pg_catalog.pg_inherits JOIN rel ON rel.oid = inhrelid), '[]'),
  'deferrable', coalesce((SELECT json_agg(json_build_array(conrelid, format('%s.%I', connamespace::regnamespace, conname)))
    FROM pg_catalog.pg_constraint WHERE condeferrable), '[]')
)`;

export const HYPERTABLES_QUERY = "SELECT schema_name, table_name FROM _timescaledb_catalog.hypertable";
