// deploy/setup.ts imports this with nothing installed, so it may import only Node's own modules.
import { createHmac } from 'node:crypto';

/** The superuser and the database, in Compose's server and in the embedded one. */
export const OWNER = 'backline';

const quoteName = (name: string): string => `"${name.replaceAll('"', '""')}"`;
const quoteText = (text: string): string => `'${text.replaceAll("'", "''")}'`;

/** A service's role. Its password follows from the superuser's, so nothing more has to be kept or backed up. */
export function roleOf(service: string, ownerPassword: string): { user: string; password: string } {
  const user = `${OWNER}_${service}`;
  return { user, password: createHmac('sha256', ownerPassword).update(user).digest('hex') };
}

/** The first is where its unqualified names lead. Community's tables have always been in the default schema. */
function schemasOf(service: string): string[] {
  if (service === 'community') return ['public'];
  return service === 'registry' ? [service] : [service, `${service}_cache`];
}

/** Earlier releases and restores leave objects with the superuser, whose things `reassign owned` refuses to move. */
const HAND_OVER = `
create function pg_temp.hand_over(schema_name text, role_name text) returns void language plpgsql as $body$
declare
  object record;
begin
  for object in
    select (pg_identify_object(catalog, id, 0)).* from (
      select tableoid, oid, oid, nspowner from pg_namespace
      union all select tableoid, oid, relnamespace, relowner from pg_class where relkind not in ('i', 'I')
      union all select tableoid, oid, typnamespace, typowner from pg_type where typtype in ('d', 'e', 'r')
      union all select tableoid, oid, pronamespace, proowner from pg_proc
    ) as objects (catalog, id, namespace, owner)
    where namespace = quote_ident(schema_name)::regnamespace and owner <> quote_ident(role_name)::regrole
      -- A column's sequence follows its table, and an extension keeps its own.
      and not exists (select from pg_depend where classid = catalog and objid = id
        and (deptype = 'e' or (deptype in ('a', 'i') and refobjsubid > 0)))
  loop
    execute format('alter %s %s owner to %I', replace(object.type, 'composite ', ''), object.identity, role_name);
  end loop;
end $body$;`;

/** Under Compose, earlier releases gave all the music services this one role, which could create any schema. */
const RETIRE_SHARED_ROLE = `
do $body$ begin
  if to_regrole('cache') is not null then
    alter role cache nologin;
    revoke all on database ${OWNER} from cache;
  end if;
end $body$;`;

function setUpRole(service: string, ownerPassword: string): string {
  const { user, password } = roleOf(service, ownerPassword);
  const role = quoteName(user);
  const schemas = schemasOf(service);
  return [
    `do $body$ begin create role ${role}; exception when duplicate_object then null; end $body$;`,
    `alter role ${role} login nosuperuser nocreatedb nocreaterole password '${password}';`,
    `alter role ${role} set search_path = ${quoteName(schemas[0] ?? '')};`,
    ...schemas.flatMap((schema) => [
      `create schema if not exists ${quoteName(schema)};`,
      `select pg_temp.hand_over(${quoteText(schema)}, ${quoteText(user)});`,
      `revoke all on schema ${quoteName(schema)} from public;`,
    ]),
  ].join('\n');
}

/**
 * SQL for the superuser, which gives each service a role that owns its schemas, with all that is in them, and that can
 * neither enter nor create another. Run it at every start: it changes only what is not so already.
 */
export function rolesSql(services: readonly string[], ownerPassword: string): string {
  return [
    'begin; set local search_path = pg_catalog; set local client_min_messages = warning;',
    // A schema named after the superuser would otherwise come first for it, as in a backup.
    `alter database ${OWNER} set search_path = public;`,
    HAND_OVER,
    ...services.map((service) => setUpRole(service, ownerPassword)),
    RETIRE_SHARED_ROLE,
    'drop function pg_temp.hand_over; commit;\n',
  ].join('\n');
}
