import { readTextFile, StartupError, toError } from '@backline/service';
import { followUplink } from '../apollo/uplink.ts';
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
function polled({ onClose }: EngineRuntime, everyMs: number, read: () => Promise<string>): Source {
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
    const response = await fetch(url, { signal: AbortSignal.timeout(URL_TIMEOUT_MS) });
    const text = await response.text();
    if (!response.ok) throw new Error(`status ${response.status}`);
    return text;
  } catch (error) {
    const { message } = toError(toError(error).cause ?? error);
    throw new StartupError(`Cannot fetch the URL in SUPERGRAPH: ${message.replace(url, 'it')}.`);
  }
}

function graphOs({ settings, logger, onClose }: EngineRuntime, apiKey: string, graphRef: string): Source {
  return async (listener) => {
    const { sdl, stop } = await followUplink({
      apiKey,
      graphRef,
      logger,
      url: settings.APOLLO_UPLINK_URL,
      onUpdate: (text) => void listener.read(text),
      onFailure: listener.failed,
    });
    onClose(stop);
    return sdl;
  };
}

/** GraphOS when both of its settings are given and SUPERGRAPH is not; otherwise the file or URL. */
export function chooseSource(runtime: EngineRuntime): Source {
  const { SUPERGRAPH, SUPERGRAPH_POLL_MS, APOLLO_KEY, APOLLO_GRAPH_REF } = runtime.settings;
  if (SUPERGRAPH === undefined && APOLLO_KEY && APOLLO_GRAPH_REF) return graphOs(runtime, APOLLO_KEY, APOLLO_GRAPH_REF);
  const place = SUPERGRAPH ?? 'supergraph.graphql';
  if (/^https?:\/\//i.test(place)) return polled(runtime, SUPERGRAPH_POLL_MS ?? URL_POLL_MS, () => download(place));
  return polled(runtime, SUPERGRAPH_POLL_MS ?? FILE_POLL_MS, async () => readTextFile(place));
}
