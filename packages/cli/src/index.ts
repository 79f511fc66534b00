export { readSupergraphConfig, type SupergraphConfig } from './graph/config.ts';
export { startPostgres, type TemporaryPostgres } from './postgres/temporary.ts';
export type { LogEntry } from './processes/log.ts';
export { launchNode } from './processes/node-process.ts';
export { type Stack, type StackOptions, startStack } from './start/stack.ts';
