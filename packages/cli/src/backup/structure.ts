// The embedded PostgreSQL has no pg_dump, so the statements that recreate a database are read from its system catalogs.
import { StartupError } from '@backline/service';
import type pg from 'pg';
import type { Header } from './archive.ts';

type Structure = Pick<Header, 'schemas' | 'extensions' | 'beforeRows' | 'tables' | 'afterRows'>;

/** An object that is not an extension's. */
const notFromExtension = (catalog: string, oid: string): string =>
  `not exists (select from pg_depend where classid = '${catalog}'::regclass and objid = ${oid} and deptype = 'e')`;

/** The default schema and those that the user owns: a managed server also has its provider's, which are not ours. */
const OURS = `
  with schemas as (
    select oid, nspname, case when nspname = current_schema() then '' else quote_ident(nspname) || '.' end as prefix
    from pg_namespace n
    where nspname !~ '^pg_' and nspname <> 'information_schema' and ${notFromExtension('pg_namespace', 'n.oid')}
      and (nspname = current_schema() or pg_has_role(nspowner, 'usage'))
  ), relations as (
    select c.*, prefix || quote_ident(relname) as name,
      case when relpersistence = 'u' then 'unlogged ' else '' end as persistence,
      coalesce(' with (' || array_to_string(reloptions, ', ') || ')', '') as options
    from pg_class c join schemas on schemas.oid = relnamespace where ${notFromExtension('pg_class', 'c.oid')}
  ), types as (
    select t.*, prefix || quote_ident(typname) as name
    from pg_type t join schemas on schemas.oid = typnamespace where ${notFromExtension('pg_type', 't.oid')}
  ), functions as (
    select p.*, prefix, nspname
    from pg_proc p join schemas on schemas.oid = pronamespace where ${notFromExtension('pg_proc', 'p.oid')}
  ), columns as (
    select * from pg_attribute where attnum > 0 and not attisdropped
  ), sequences as (
    select r.name, r.oid, d.deptype, d.refobjid as owner, d.refobjsubid as owner_column, format_type(seqtypid, null) as type,
      format('increment %s minvalue %s maxvalue %s start %s cache %s %scycle', seqincrement, seqmin, seqmax, seqstart,
        seqcache, case when not seqcycle then 'no ' end) as options
    from relations r join pg_sequence on seqrelid = r.oid
      left join pg_depend d on d.classid = 'pg_class'::regclass and d.objid = r.oid and d.deptype in ('a', 'i')
  )`;

const SCHEMAS = `select format('create schema %I', nspname) from schemas
  where prefix <> '' and nspname <> 'public' order by oid`;

const EXTENSIONS = `select format('create extension if not exists %I%s', extname,
    case when nspname not in (current_schema(), 'public') then ' schema ' || quote_ident(nspname) end)
  from pg_extension e join schemas on schemas.oid = extnamespace order by e.oid`;

const collation = (own: string, ofType: string): string =>
  `case when ${own} <> ${ofType} then ' collate ' || ${own}::regcollation end`;

const BEFORE_ROWS = [
  `select format('create type %s as enum (%s)', name,
    (select string_agg(quote_literal(enumlabel), ', ' order by enumsortorder) from pg_enum where enumtypid = t.oid))
  from types t where typtype = 'e' order by oid`,

  `select concat('create domain ', t.name, ' as ', format_type(t.typbasetype, t.typtypmod),
    ${collation('t.typcollation', 'base.typcollation')}, ' default ' || pg_get_expr(t.typdefaultbin, 0),
    case when t.typnotnull then ' not null' end)
  from types t join pg_type base on base.oid = t.typbasetype where t.typtype = 'd' order by t.oid`,

  `select overlay(definition placing prefix from position(qualifier in definition) for length(qualifier))
  from functions, pg_get_functiondef(oid) as definition, concat(quote_ident(nspname), '.') as qualifier
  where prokind in ('f', 'p') order by oid`,

  `select format('create sequence %s as %s %s', name, type, options) from sequences
  where deptype is distinct from 'i' order by oid`,

  `select format('create %stable %s (%s)%s', persistence, name, (
    select string_agg(concat(quote_ident(attname), ' ', format_type(atttypid, atttypmod),
      ${collation('attcollation', 'typcollation')},
      case attgenerated when 's' then ' generated always as (' || expression || ') stored'
        when 'v' then ' generated always as (' || expression || ') virtual' else ' default ' || expression end,
      (select format(' generated %s as identity (sequence name %s %s)',
          case attidentity when 'a' then 'always' else 'by default' end, s.name, s.options)
        from sequences s where deptype = 'i' and owner = attrelid and owner_column = attnum),
      case when attnotnull then ' not null' end), ', ' order by attnum)
    from columns join pg_type t on t.oid = atttypid
      left join pg_attrdef on adrelid = attrelid and adnum = attnum, pg_get_expr(adbin, adrelid) as expression
    where attrelid = r.oid), options)
  from relations r where relkind = 'r' order by oid`,
];

const TABLES = `select name, array(
    select quote_ident(attname) from columns where attrelid = r.oid and attgenerated = '' order by attnum) as columns
  from relations r where relkind = 'r' order by oid`;

/** These come last so that rows load quickly, in any order, and set off no trigger. */
const AFTER_ROWS = [
  `select format('alter sequence %s owned by %s.%I', s.name, r.name, attname)
  from sequences s join relations r on r.oid = owner join columns on attrelid = owner and attnum = owner_column
  where deptype = 'a' order by s.oid`,

  `select format('select setval(%L, %s)', name, position) from sequences, pg_sequence_last_value(oid) as position
  where position is not null order by oid`,

  `select format('alter domain %s add constraint %I %s', name, conname, pg_get_constraintdef(c.oid))
  from pg_constraint c join types on types.oid = contypid where contype = 'c' order by c.oid`,

  `select format('alter table %s add constraint %I %s', name, conname, pg_get_constraintdef(c.oid))
  from pg_constraint c join relations on relations.oid = conrelid where contype not in ('n', 't')
  order by contype = 'f', c.oid`,

  `select pg_get_indexdef(indexrelid, 0, true) from pg_index join relations on relations.oid = indrelid
  where indisvalid and not exists (select from pg_constraint where conindid = indexrelid and contype in ('p', 'u', 'x'))
  order by indexrelid`,

  `select format('create view %s%s as %s', name, options, pg_get_viewdef(oid)) from relations
  where relkind = 'v' order by oid`,

  `select concat(pg_get_triggerdef(t.oid, true),
    case when tgenabled = 'D' then format('; alter table %s disable trigger %I', name, tgname) end)
  from pg_trigger t join relations on relations.oid = tgrelid where not tgisinternal order by t.oid`,
];

const inOurSchemas = (catalog: string, schemaColumn: string): string =>
  `select '${catalog}'::regclass, o.oid from ${catalog} o join schemas on schemas.oid = ${schemaColumn}
  where ${notFromExtension(catalog, 'o.oid')}`;

/** Whatever would change the database's behaviour by its absence, and that the statements above leave out. */
const UNSUPPORTED = `select pg_describe_object(catalog, oid, 0) from (
  select 'pg_class'::regclass, oid from relations
    where relkind in ('p', 'm', 'f', 'c') or relrowsecurity or oid in (select inhrelid from pg_inherits)
  union all select 'pg_type'::regclass, oid from types where typtype = 'r' or (typtype = 'b' and typcategory <> 'A')
  union all select 'pg_proc'::regclass, oid from functions where prokind not in ('f', 'p')
  union all select 'pg_rewrite'::regclass, w.oid from pg_rewrite w join relations r on r.oid = ev_class
    where rulename <> '_RETURN'
  union all ${inOurSchemas('pg_collation', 'collnamespace')}
  union all ${inOurSchemas('pg_operator', 'oprnamespace')}
  union all ${inOurSchemas('pg_ts_config', 'cfgnamespace')}
  union all ${inOurSchemas('pg_ts_dict', 'dictnamespace')}
) as objects (catalog, oid)`;

async function select(client: pg.Client, ...queries: string[]): Promise<string[]> {
  const values: string[] = [];
  for (const query of queries) {
    const { rows } = await client.query<[string]>({ text: `${OURS} ${query}`, rowMode: 'array' });
    values.push(...rows.flat());
  }
  return values;
}

export function listTables(client: pg.Client): Promise<string[]> {
  return select(client, "select name from relations where relkind in ('r', 'p', 'v', 'm', 'f') order by oid");
}

/** Run it in the transaction that will read the rows, whose search path is the default schema alone. */
export async function readStructure(client: pg.Client): Promise<Structure> {
  const unsupported = await select(client, UNSUPPORTED);
  if (unsupported.length > 0) {
    throw new StartupError(`\`backline backup\` cannot copy ${unsupported.join(', ')}. Use pg_dump for this database.`);
  }
  const { rows: tables } = await client.query<Structure['tables'][number]>(`${OURS} ${TABLES}`);
  return {
    schemas: await select(client, SCHEMAS),
    extensions: await select(client, EXTENSIONS),
    beforeRows: await select(client, ...BEFORE_ROWS),
    tables,
    afterRows: await select(client, ...AFTER_ROWS),
  };
}
