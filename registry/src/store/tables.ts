import type { ClientOperation } from '@backline/checks';
import type { Report } from '@backline/checks/report';
import { type ColumnType, type Generated, type GeneratedAlways, type Kysely, type RawBuilder, sql } from 'kysely';

export const SCHEMA = 'registry';

export type Role = 'ADMIN' | 'PUBLISHER' | 'OPERATIONS' | 'READER' | 'GATEWAY' | 'CLIENT';
export type Action = 'PUBLISH' | 'ROLLBACK' | 'REMOVE' | 'IMPORT';
export type Span = 'hour' | 'day';
export type GitContext = Partial<Record<'commit' | 'branch' | 'committer' | 'message' | 'remoteUrl', string | null>>;

export interface CheckedStep {
  subgraph: string;
  action: Action;
  sdl: string | null;
  /** The version that was live. */
  baseId: number | null;
}

/** Written as text, since the driver would take an array for one of PostgreSQL's. */
type Json<Value> = ColumnType<Value, string, string>;

/** The schema as the migrations leave it, with names in camel case. */
export interface Tables {
  keys: {
    hash: string;
    name: string;
    role: Role;
    subgraphs: Generated<string[]>;
    scopes: Generated<string[]>;
    ratePerMinute: number | null;
    budgetShare: number | null;
    maxCost: number | null;
    isExemptFromSafelist: Generated<boolean>;
    createdAt: GeneratedAlways<Date>;
    revokedAt: Date | null;
  };
  variants: {
    ref: string;
    /** Counts publications, so that a publisher can tell whether another got in first. */
    revision: number;
    supergraph: string;
    supergraphHash: string;
    safelistRevision: Generated<number>;
    /** Names the safelist as it is now, and is the only secret in the URL that serves it. */
    safelistToken: Generated<string>;
  };
  checks: {
    id: GeneratedAlways<string>;
    ref: string;
    author: string;
    git: Json<GitContext>;
    isDryRun: boolean;
    subgraphs: string[];
    steps: Json<CheckedStep[]>;
    report: Json<Report>;
    changesSupergraph: boolean;
    createdAt: GeneratedAlways<Date>;
  };
  approvals: {
    checkId: string;
    change: string;
    reason: string;
    author: string;
    isSpent: Generated<boolean>;
    createdAt: GeneratedAlways<Date>;
  };
  publications: {
    id: GeneratedAlways<number>;
    ref: string;
    action: Action;
    checkId: string;
    supergraphHash: string;
    importHash: string | null;
    createdAt: GeneratedAlways<Date>;
  };
  /** Only ever added to: a subgraph's latest row is live, and has no SDL if it is out of the graph. */
  versions: {
    id: GeneratedAlways<number>;
    publicationId: number;
    ref: string;
    name: string;
    url: string | null;
    sdl: string | null;
    /** Where each rollback from here leads. Null is the time before the subgraph joined. */
    earlierIds: Json<(number | null)[]>;
    publishedAt: ColumnType<Date | null, string | undefined>;
    rolledBackToAt: ColumnType<Date | null, string | undefined>;
    updatedAt: GeneratedAlways<Date>;
  };
  safelisted: {
    ref: string;
    id: string;
    clientName: string;
    name: string;
    body: string;
    author: string;
    createdAt: GeneratedAlways<Date>;
  };
  gateways: { ref: string; name: string; supergraphHash: string | null; lastSeenAt: Generated<Date> };
  /** One operation, as one version of one client sends it. */
  records: {
    id: string;
    ref: string;
    kind: ClientOperation['kind'];
    operationId: string;
    name: string;
    text: string;
    client: string;
    version: string;
    lastUsedAt: Date;
  };
  counts: {
    recordId: string;
    span: Span;
    start: Date;
    requests: number;
    errors: number;
    cacheHits: number;
    totalMs: number;
    latency: number[];
    lastUsedAt: Date;
  };
}

export type Db = Kysely<Tables>;

export function ago(interval: string): RawBuilder<Date> {
  return sql<Date>`now() - ${interval}::interval`;
}

/** PostgreSQL would take any other text in a UUID's place for a fault. */
export function isUuid(text: string): boolean {
  return /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text);
}

/** A pattern for `ilike` in which the text has no special characters. */
export function containing(text: string): string {
  return `%${text.replace(/[\\%_]/g, '\\$&')}%`;
}

/** A statement takes only so many parameters, and only so long. */
export function inBatches<Item>(items: readonly Item[], size = 1000): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}
