import type { Gateway } from '../gateway.ts';
import type { Connections } from './connections.ts';
import type { Hub } from './hub.ts';
import type { Quota } from './quota.ts';

/** What both transports work with. */
export interface Live {
  gateway: Gateway;
  hub: Hub;
  quota: Quota;
  connections: Connections;
}
