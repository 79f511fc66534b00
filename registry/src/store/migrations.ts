import type { Migration } from '@backline/service/postgres';

const firstTables = `
create table keys (
  hash text primary key,
  name text not null,
  role text not null,
  subgraphs text[] not null default '{}',
  scopes text[] not null default '{}',
  rate_per_minute integer,
  budget_share double precision,
  max_cost integer,
  is_exempt_from_safelist boolean not null default false,
  created_at timestamptz not null default now(),
  revoked_at timestamptz
);
create unique index keys_by_name on keys (name) where revoked_at is null;

create table variants (
  ref text primary key,
  revision integer not null,
  supergraph text not null,
  supergraph_hash text not null,
  safelist_revision integer not null default 0,
  safelist_token uuid not null unique default gen_random_uuid()
);

-- A check may be of a variant that does not exist yet.
create table checks (
  id uuid primary key default gen_random_uuid(),
  ref text not null,
  author text not null,
  git jsonb not null,
  is_dry_run boolean not null,
  subgraphs text[] not null,
  steps jsonb not null,
  report jsonb not null,
  changes_supergraph boolean not null,
  created_at timestamptz not null default now()
);
create index checks_by_time on checks (ref, created_at);

create table approvals (
  check_id uuid not null references checks on delete cascade,
  change text not null,
  reason text not null,
  author text not null,
  is_spent boolean not null default false,
  created_at timestamptz not null default now(),
  primary key (check_id, change)
);

create table publications (
  id bigint generated always as identity primary key,
  ref text not null references variants,
  action text not null,
  check_id uuid not null unique references checks,
  supergraph_hash text not null,
  import_hash text,
  created_at timestamptz not null default now()
);
create index publications_by_variant on publications (ref, id);

create table versions (
  id bigint generated always as identity primary key,
  publication_id bigint not null references publications,
  ref text not null references variants,
  name text not null,
  url text,
  sdl text,
  earlier_ids jsonb not null,
  published_at timestamptz,
  rolled_back_to_at timestamptz,
  updated_at timestamptz not null default now()
);
create index versions_by_subgraph on versions (ref, name, id);
create index versions_by_publication on versions (publication_id);

create table safelisted (
  ref text not null references variants,
  id text not null,
  client_name text not null,
  name text not null,
  body text not null,
  author text not null,
  created_at timestamptz not null default now(),
  primary key (ref, id, client_name)
);

create table gateways (
  ref text not null references variants,
  name text not null,
  supergraph_hash text,
  last_seen_at timestamptz not null default now(),
  primary key (ref, name)
);

create table records (
  id uuid primary key,
  ref text not null references variants,
  kind text not null,
  operation_id text not null,
  name text not null,
  text text not null,
  client text not null,
  version text not null,
  last_used_at timestamptz not null
);
create index records_by_operation on records (ref, operation_id);

create table counts (
  record_id uuid not null references records on delete cascade,
  span text not null,
  start timestamptz not null,
  requests double precision not null,
  errors double precision not null,
  cache_hits double precision not null,
  total_ms double precision not null,
  latency integer[] not null,
  last_used_at timestamptz not null,
  primary key (record_id, span, start)
);
create index counts_by_time on counts (span, start);
`;

/** Add to the end, and never edit one that has been released. */
export const migrations: readonly Migration[] = [{ sql: firstTables, earlierCodeCanRun: false }];
