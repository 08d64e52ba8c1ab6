export interface RawTable {
  readonly id: string;
  readonly schema: string;
  readonly name: string;
  readonly kind: string;
  readonly isVisible: boolean;
  readonly isSystem: boolean;
  readonly root: string | null;
  readonly hasRules: boolean;
  readonly triggerCode: string | null;
  readonly hidesRows: boolean;
  readonly isReachable: boolean;
  /** SELECT, INSERT, UPDATE, DELETE. */
  readonly rights: readonly boolean[];
}

export type RawColumn = readonly [
  table: string,
  number: number,
  name: string,
  type: string,
  modifier: number,
  typeName: string,
  isNotNull: boolean,
  hasDefault: boolean,
  isGenerated: boolean,
  isDeterministic: boolean,
];

export interface RawType {
  readonly id: string;
  readonly name: string;
  /** A domain's. */
  readonly base: string | null;
  readonly modifier: number;
  readonly isNotNull: boolean;
  readonly hasDefault: boolean;
  readonly element: string | null;
  readonly delimiter: string;
  readonly labels: readonly string[] | null;
}

export interface RawSequence {
  readonly table: string;
  readonly column: number;
  readonly name: string;
  readonly start: string;
  readonly step: string;
  readonly min: string;
  readonly max: string;
  readonly mayRead: boolean;
  readonly maySet: boolean;
}

export interface RawCatalog {
  readonly database: string;
  readonly role: string;
  readonly version: string;
  readonly tables: readonly RawTable[] | null;
  readonly columns: readonly RawColumn[] | null;
  readonly types: readonly RawType[] | null;
  readonly sequences: readonly RawSequence[] | null;
  readonly uniqueKeys:
    | readonly (readonly [table: string, name: string, isPrimary: boolean, columns: number[], isImmediate: boolean])[]
    | null;
  readonly foreignKeys:
    | readonly (readonly [table: string, name: string, columns: number[], parent: string, parentColumns: number[]])[]
    | null;
  readonly deferrable: readonly (readonly [table: string, name: string])[] | null;
}

/** The whole catalog in one round trip, as one JSON document. It needs PostgreSQL 12. */
export const CATALOG_QUERY = `
WITH RECURSIVE rel AS (
  SELECT c.oid, c.relname, c.relkind, c.relnamespace, c.relispartition, c.relhasrules, c.relhastriggers, n.nspname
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
), drawn AS (
  SELECT d.adrelid AS rel, d.adnum::int AS col, p.refobjid AS seq
  FROM pg_catalog.pg_attrdef d JOIN pg_catalog.pg_depend p ON p.classid = 'pg_attrdef'::regclass AND p.objid = d.oid
  WHERE p.refclassid = 'pg_class'::regclass AND p.refobjsubid = 0 AND pg_get_expr(d.adbin, d.adrelid) ~ '^nextval[(].*::regclass[)]$'
  UNION ALL SELECT p.refobjid, p.refobjsubid, p.objid FROM pg_catalog.pg_depend p
  WHERE p.classid = 'pg_class'::regclass AND p.deptype = 'i' AND p.refobjsubid > 0
)
SELECT json_build_object(
  'database', current_database(), 'role', quote_ident(current_user), 'version', version(),
  'tables', (SELECT json_agg(json_build_object(
    'id', oid, 'schema', nspname, 'name', relname, 'kind', relkind, 'isVisible', pg_table_is_visible(oid),
    'isSystem', oid IN (SELECT objid FROM pg_catalog.pg_depend WHERE classid = 'pg_class'::regclass AND deptype = 'e'),
    'root', CASE WHEN relispartition THEN pg_partition_root(oid)::oid END,
    'hasRules', relhasrules,
    'triggerCode', CASE WHEN relhastriggers THEN (SELECT string_agg(replace(encode(tgargs, 'escape'), E'\\\\000', ' ') || prosrc, ' ')
      FROM pg_catalog.pg_trigger t JOIN pg_catalog.pg_proc p ON p.oid = tgfoid
      WHERE tgrelid = rel.oid AND NOT tgisinternal AND tgenabled <> 'D' AND tgtype & 4 <> 0) END,
    'hidesRows', row_security_active(oid),
    'isReachable', has_schema_privilege(relnamespace, 'USAGE'),
    'rights', ARRAY[has_any_column_privilege(oid, 'SELECT'), has_any_column_privilege(oid, 'INSERT'),
      has_any_column_privilege(oid, 'UPDATE'), has_table_privilege(oid, 'DELETE')]
  ) ORDER BY nspname, relname) FROM rel),
  'columns', (SELECT json_agg(json_build_array(
    attrelid, attnum, attname, atttypid, atttypmod, format_type(atttypid, atttypmod), attnotnull,
    atthasdef OR attidentity <> '', attgenerated <> '',
    attcollation NOT IN (SELECT oid FROM pg_catalog.pg_collation WHERE NOT collisdeterministic)
  ) ORDER BY attrelid, attnum) FROM att),
  'types', (SELECT json_agg(json_build_object(
    'id', t.oid, 'name', typname, 'base', nullif(typbasetype, 0), 'modifier', typtypmod, 'isNotNull', typnotnull,
    'hasDefault', typdefault IS NOT NULL, 'element', CASE WHEN typcategory = 'A' THEN nullif(typelem, 0) END,
    'delimiter', typdelim,
    'labels', (SELECT array_agg(enumlabel ORDER BY enumsortorder) FROM pg_catalog.pg_enum WHERE enumtypid = t.oid)
  )) FROM used JOIN pg_catalog.pg_type t ON t.oid = used.oid),
  'sequences', (SELECT json_agg(json_build_object(
    'table', rel, 'column', col, 'name', seq::regclass::text, 'start', seqstart::text, 'step', seqincrement::text,
    'min', seqmin::text, 'max', seqmax::text,
    'mayRead', has_sequence_privilege(seqrelid, 'SELECT, USAGE'), 'maySet', has_sequence_privilege(seqrelid, 'UPDATE')
  )) FROM drawn JOIN pg_catalog.pg_sequence ON seqrelid = seq),
  'uniqueKeys', (SELECT json_agg(json_build_array(
    indrelid, (SELECT relname FROM pg_catalog.pg_class WHERE oid = indexrelid), indisprimary, indkey[0:indnkeyatts - 1],
    indimmediate
  ) ORDER BY indisprimary DESC, indexrelid) FROM pg_catalog.pg_index
    WHERE indrelid IN (SELECT oid FROM rel) AND indisunique AND indisvalid AND NOT indisexclusion
      AND indpred IS NULL AND indexprs IS NULL),
  'foreignKeys', (SELECT json_agg(json_build_array(conrelid, conname, conkey, confrelid, confkey) ORDER BY conrelid, conkey, conname)
    FROM pg_catalog.pg_constraint k WHERE contype = 'f'
      AND coalesce(to_jsonb(k) ->> 'conenforced', 'true') = 'true' AND coalesce(to_jsonb(k) ->> 'conperiod', 'false') = 'false'
      AND (conparentid = 0 OR confrelid = (SELECT confrelid FROM pg_catalog.pg_constraint WHERE oid = k.conparentid))),
  'deferrable', (SELECT json_agg(json_build_array(conrelid, format('%s.%I', connamespace::regnamespace, conname)))
    FROM pg_catalog.pg_constraint WHERE condeferrable)
)`;
