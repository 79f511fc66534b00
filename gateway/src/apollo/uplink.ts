import { type SupergraphSdlHook, UplinkSupergraphManager } from '@apollo/gateway';
import { type Logger, StartupError, toError } from '@backline/service';

export interface UplinkOptions {
  apiKey: string;
  graphRef: string;
  url: string | undefined;
  logger: Logger;
  onUpdate(sdl: string): void;
  onFailure(error: Error): void;
}

/** Fetches a supergraph from GraphOS, and goes on polling for new ones until it is stopped. */
export async function followUplink(options: UplinkOptions): Promise<{ sdl: string; stop(): Promise<void> }> {
  const { apiKey, graphRef, url, logger, onUpdate, onFailure } = options;
  const failure = (error: unknown): StartupError =>
    new StartupError(`Cannot fetch ${graphRef} from GraphOS: ${toError(error).message.replace(/\s+/g, ' ')}`);
  const uplink = new UplinkSupergraphManager({
    apiKey,
    graphRef,
    logger,
    uplinkEndpoints: url ? [url] : undefined,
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
