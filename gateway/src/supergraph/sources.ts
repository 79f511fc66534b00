import { readTextFile, StartupError, toError } from '@backline/service';
import { followUplink } from '../apollo/uplink.ts';
import { poll } from '../core/poll.ts';
import { supergraphFetcher } from '../registry/uplink.ts';
import type { EngineRuntime } from './settings.ts';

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
function polled(runtime: EngineRuntime, everyMs: number, read: () => Promise<string>): Source {
  return async (listener) => {
    const first = await read();
    poll(
      runtime,
      () => everyMs,
      () => read().then(listener.read, listener.failed),
    );
    return first;
  };
}

/** The reason leaves the URL out, as it may hold a token. */
async function download(url: string): Promise<string> {
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(URL_TIMEOUT_MS) });
    const text = await response.text();
    if (!response.ok) throw new Error(`status ${response.status}`);
    return text;
  } catch (error) {
    const { message } = toError(toError(error).cause ?? error);
    throw new StartupError(`Cannot fetch the URL in SUPERGRAPH: ${message.replace(url, 'it')}.`);
  }
}

function uplink(runtime: EngineRuntime, apiKey: string, graphRef: string): Source {
  const { settings, logger, onClose } = runtime;
  const url = settings.APOLLO_UPLINK_URL;
  return async (listener) => {
    const { sdl, stop } = await followUplink({
      apiKey,
      graphRef,
      logger,
      registry: url === undefined ? undefined : { url, post: supergraphFetcher(runtime) },
      onUpdate: (text) => void listener.read(text),
      onFailure: listener.failed,
    });
    onClose(stop);
    return sdl;
  };
}

/** The registry or GraphOS when a key and a graph ref are given and SUPERGRAPH is not; otherwise the file or URL. */
export function chooseSource(runtime: EngineRuntime): Source {
  const { SUPERGRAPH, SUPERGRAPH_POLL_MS, APOLLO_KEY, APOLLO_GRAPH_REF, APOLLO_UPLINK_URL } = runtime.settings;
  if (APOLLO_KEY && APOLLO_GRAPH_REF) {
    if (SUPERGRAPH === undefined) return uplink(runtime, APOLLO_KEY, APOLLO_GRAPH_REF);
    const message = `SUPERGRAPH is set, so the supergraph does not come from ${APOLLO_GRAPH_REF}`;
    runtime.logger.warn({ event: 'uplink-overridden' }, message);
  } else if (APOLLO_UPLINK_URL) {
    runtime.logger.warn({ event: 'uplink-overridden' }, 'APOLLO_UPLINK_URL needs APOLLO_KEY and APOLLO_GRAPH_REF');
  }
  const place = SUPERGRAPH ?? 'supergraph.graphql';
  if (/^https?:\/\//i.test(place)) return polled(runtime, SUPERGRAPH_POLL_MS ?? URL_POLL_MS, () => download(place));
  return polled(runtime, SUPERGRAPH_POLL_MS ?? FILE_POLL_MS, async () => readTextFile(place));
}
