import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import type { Runtime } from '@backline/service';
import { z } from 'zod';
import { EVERYTHING, type Invalidations } from './invalidations.ts';

const HEARTBEAT_MS = 1000;
const FIRST_CONNECTION_WAIT_MS = 1000;

const announcement = z.object({ from: z.string(), subgraph: z.string(), tags: z.array(z.string()) });

function readAnnouncement(text: string): z.infer<typeof announcement> | undefined {
  try {
    return announcement.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

function ignore(): void {}

/**
 * With Redis, tells the other gateways of each write through this one, and hears of theirs. Redis keeps no message for
 * a gateway that is away, so one that returns forgets everything, and owns up to the writes that it could not announce.
 */
export async function keepInStep({ redis, settings, onClose }: Runtime, invalidations: Invalidations): Promise<void> {
  if (!redis) return;
  const channel = `${settings.REDIS_KEY_PREFIX}gateway:writes`;
  const from = randomUUID();

  /** The subgraphs that have had a write of which the others may not know. */
  const unannounced = new Set<string>();
  const announce = (subgraph: string, tags: readonly string[]): void => {
    redis.publish(channel, JSON.stringify({ from, subgraph, tags })).catch(() => unannounced.add(subgraph));
  };
  const catchUp = (): void => {
    const subgraphs = [...unannounced];
    unannounced.clear();
    for (const subgraph of subgraphs) announce(subgraph, [EVERYTHING]);
  };
  invalidations.onWrite = announce;

  const listener = redis.duplicate({ autoResubscribe: false });
  let isSubscribed = false;
  const subscribe = async (): Promise<void> => {
    await listener.subscribe(channel);
    if (!isSubscribed) invalidations.invalidateAll();
    isSubscribed = true;
  };
  // The process's own connection logs each outage.
  listener.on('error', ignore);
  listener.on('close', () => {
    isSubscribed = false;
  });
  listener.on('ready', () => subscribe().catch(ignore));
  listener.on('message', (_channel: string, text: string) => {
    const heard = readAnnouncement(text);
    if (heard && heard.from !== from) invalidations.invalidate(heard.subgraph, heard.tags);
  });
  redis.on('ready', catchUp);
  // After a failover the old node may stay up, and only the connection that writes finds that out.
  redis.on('close', () => listener.status === 'ready' && listener.disconnect(true));

  // A connection that only listens would never notice that it had gone silent.
  const heartbeat = setInterval(() => {
    catchUp();
    subscribe().catch(ignore);
  }, HEARTBEAT_MS).unref();
  onClose(() => {
    clearInterval(heartbeat);
    listener.disconnect();
  });
  const signal = AbortSignal.timeout(redis.status === 'ready' ? FIRST_CONNECTION_WAIT_MS : 0);
  await once(listener, 'ready', { signal }).then(subscribe).catch(ignore);
}
