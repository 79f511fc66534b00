import type { SupergraphSdlHook } from '@apollo/gateway';
import { type Logger, StartupError, toError } from '@backline/service';

export interface UplinkOptions {
  apiKey: string;
  graphRef: string;
  /** Takes the place of GraphOS. */
  registry: { url: string; post(url: string, body: string): Promise<Response> } | undefined;
  logger: Logger;
  onUpdate(sdl: string): void;
  onFailure(error: Error): void;
}

function reasonOf(error: unknown): string {
  return toError(error)
    .message.replace('An error occurred while fetching your schema from Apollo: ', '')
    .replace(/\s+/g, ' ');
}

/** Fetches a supergraph from Uplink, and goes on polling for new ones until it is stopped. */
export async function followUplink(options: UplinkOptions): Promise<{ sdl: string; stop(): Promise<void> }> {
  const { apiKey, graphRef, registry, logger, onUpdate, onFailure } = options;
  const source = registry ? 'the registry' : 'GraphOS';
  const failure = (error: unknown): StartupError =>
    new StartupError(`Cannot fetch ${graphRef} from ${source}: ${reasonOf(error)}`);
  // It is large, and nothing else on this thread needs it.
  const { UplinkSupergraphManager } = await import('@apollo/gateway');
  const uplink = new UplinkSupergraphManager({
    apiKey,
    graphRef,
    logger,
    ...(registry && {
      uplinkEndpoints: [registry.url],
      fetcher: (url, init) => registry.post(url, String(init?.body)),
      // The next poll comes as soon as a retry would, and closing waits for retries.
      maxRetries: 0,
    }),
    initialMaxRetries: 1,
    async onFailureToFetchSupergraphSdlAfterInit({ error }) {
      onFailure(failure(error));
      return null;
    },
  });
  // The other hooks are for health checks, which are off.
  const hooks = { update: onUpdate } as Parameters<SupergraphSdlHook>[0];
  const { supergraphSdl, cleanup } = await uplink.initialize(hooks).catch((error: unknown) => {
    throw failure(error);
  });
  return { sdl: supergraphSdl, stop: cleanup };
}
