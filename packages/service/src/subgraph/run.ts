import { listen } from '../listen.ts';
import { runProcess } from '../process.ts';
import type { SettingsShape } from '../settings.ts';
import { createSubgraphApp } from './app.ts';
import type { ServiceDefinition } from './definition.ts';

/** Runs a service as a process of its own. */
export function runService<Shape extends SettingsShape, Context extends object>(
  service: ServiceDefinition<Shape, Context>,
): Promise<void> {
  return runProcess({
    name: service.name,
    settings: service.settings,
    async start(runtime) {
      const app = await createSubgraphApp(service, runtime);
      return listen(app.server, runtime.settings.PORT, runtime.settings.HOST);
    },
  });
}
