export type * from './data/model.ts';
export { Random } from './data/random.ts';
export { type Target, UPSTREAMS, type UpstreamName } from './hosts.ts';
export type { Call } from './http/call-log.ts';
export { FAULTS, type Fault } from './http/faults.ts';
export { KEYS } from './keys.ts';
export * from './simulator.ts';
