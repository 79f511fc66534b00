import { listen } from '@backline/service';
import type { RegistryRuntime } from './config.ts';
import { importIfNew } from './domain/first-import.ts';
import { Publisher } from './domain/publisher.ts';
import { createApp } from './http/app.ts';
import { ReviewThread } from './review/thread.ts';
import { openStore } from './store/index.ts';

const DEFAULT_PORT = 4100;

/** Opens the database, starts to listen, and resolves to the origin. Closing the runtime stops it. */
export async function startRegistry(runtime: RegistryRuntime): Promise<string> {
  const { settings, environment } = runtime;
  const thread = new ReviewThread(environment);
  runtime.onClose(() => thread.stop());
  const store = await openStore(runtime);
  const publisher = new Publisher(store, thread, runtime);
  const parts = { store, thread, publisher };
  const { REGISTRY_INITIAL_SUPERGRAPH: initial, APOLLO_GRAPH_REF: ref = 'backline@current' } = settings;
  if (initial !== undefined) await importIfNew(parts, initial, ref);
  const app = await createApp(parts, runtime);
  // An image gives every process the same PORT, and a `.env` that is shared with the gateway gives each its own setting.
  const port = settings.REGISTRY_PORT ?? (environment.PORT?.trim() ? settings.PORT : DEFAULT_PORT);
  return listen(app.server, port, settings.HOST);
}
