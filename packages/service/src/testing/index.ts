export * from './oidc-issuer.ts';
export * from './open-runtime.ts';
export * from './open-subgraph.ts';
export * from './pgbouncer.ts';
export * from './prerequisites.ts';
export * from './recordings.ts';
export * from './redis-server.ts';
export * from './stub-server.ts';
