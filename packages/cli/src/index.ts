export { readSupergraphConfig, type SupergraphConfig } from './graph/config.ts';
export { startPostgres, type TemporaryPostgres } from './postgres/temporary.ts';
export { launchNode } from './start/node-process.ts';
export type { LogEntry } from './start/part.ts';
export { type Stack, type StackOptions, startStack } from './start/stack.ts';
