export { type GatewayRuntime, settings } from './config.ts';
export { startGateway } from './gateway.ts';
export { inspectSupergraph, type SupergraphInspector } from './supergraph/inspect.ts';
