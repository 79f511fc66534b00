import { type SupergraphSdlHook, UplinkSupergraphManager } from '@apollo/gateway';
import { readTextFile, StartupError, toError } from '@backline/service';
import type { GatewayRuntime } from '../config.ts';

const FILE_POLL_MS = 500;
const URL_POLL_MS = 5000;
const URL_TIMEOUT_MS = 10_000;

export interface SourceListener {
  /** Called with the text at each look, changed or not. */
  read(sdl: string): Promise<void>;
  failed(error: Error): void;
}

/** Resolves to the supergraph's text, and from then on tells the listener what it finds, until the runtime closes. */
type Source = (listener: SourceListener) => Promise<string>;

/** A file is polled too: watching misses a file that is replaced by a rename, or mounted into a container. */
function polled({ onClose }: GatewayRuntime, everyMs: number, read: () => Promise<string>): Source {
  return async (listener) => {
    const first = await read();
    let isOpen = true;
    const timer = setTimeout(async () => {
      await read().then(listener.read, listener.failed);
      if (isOpen) timer.refresh();
    }, everyMs).unref();
    onClose(() => {
      isOpen = false;
      clearTimeout(timer);
    });
    return first;
  };
}

/** The reason leaves the URL out, as it may hold a token. */
async function download(url: string): Promise<string> {
  try {
    const reply = await fetch(url, { signal: AbortSignal.timeout(URL_TIMEOUT_MS) });
    const text = await reply.text();
    if (!reply.ok) throw new Error(`status ${reply.status}`);
    return text;
  } catch (error) {
    const { message } = toError(toError(error).cause ?? error);
    throw new StartupError(`Cannot fetch the URL in SUPERGRAPH: ${message.replace(url, 'it')}.`);
  }
}

function graphOs({ settings, logger, onClose }: GatewayRuntime, apiKey: string, graphRef: string): Source {
  return async (listener) => {
    const uplink = new UplinkSupergraphManager({
      apiKey,
      graphRef,
      logger,
      uplinkEndpoints: settings.APOLLO_UPLINK_URL ? [settings.APOLLO_UPLINK_URL] : undefined,
      initialMaxRetries: 1,
    });
    const hooks = { update: (sdl: string) => void listener.read(sdl) } as Parameters<SupergraphSdlHook>[0];
    const { supergraphSdl, cleanup } = await uplink.initialize(hooks).catch((error: unknown) => {
      throw new StartupError(`Cannot fetch ${graphRef} from GraphOS: ${toError(error).message.replace(/\s+/g, ' ')}`);
    });
    onClose(cleanup);
    return supergraphSdl;
  };
}

/** GraphOS when both of its settings are given and SUPERGRAPH is not; otherwise the file or URL. */
export function chooseSource(runtime: GatewayRuntime): Source {
  const { SUPERGRAPH, SUPERGRAPH_POLL_MS, APOLLO_KEY, APOLLO_GRAPH_REF } = runtime.settings;
  if (SUPERGRAPH === undefined && APOLLO_KEY && APOLLO_GRAPH_REF) return graphOs(runtime, APOLLO_KEY, APOLLO_GRAPH_REF);
  const place = SUPERGRAPH ?? 'supergraph.graphql';
  if (/^https?:\/\//i.test(place)) return polled(runtime, SUPERGRAPH_POLL_MS ?? URL_POLL_MS, () => download(place));
  return polled(runtime, SUPERGRAPH_POLL_MS ?? FILE_POLL_MS, async () => readTextFile(place));
}
