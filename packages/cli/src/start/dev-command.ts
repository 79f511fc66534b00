import { join } from 'node:path';
import { readEnvironment } from '@backline/service';
import { readSupergraphConfig } from '../graph/config.ts';
import { parsePortFlag, runInForeground } from './foreground.ts';
import { findConfig } from './stack.ts';
import { POSTGRES } from './stack-processes.ts';
import { say } from './terminal.ts';

/** `backline dev`. */
export async function dev(name: string, flags: { port: string; dataDir?: string }): Promise<void> {
  const port = parsePortFlag(flags.port);
  const environment = readEnvironment();
  const { subgraphs } = readSupergraphConfig(findConfig(), environment);
  const service = subgraphs.find((subgraph) => subgraph.name === name)?.service;
  const names = [name, ...(service?.calls ?? [])];

  say(`Starting ${names.join(' and ')} with sample data…`);
  await runInForeground({
    stack: {
      environment: { ...environment, PORT: '0', METRICS_PORT: undefined },
      // None is generated, so that curl and Rover need no header.
      overrides: { SUBGRAPH_SECRET: environment.SUBGRAPH_SECRET },
      dataDir: flags.dataDir ?? join('.backline/dev', encodeURIComponent(name)),
      offline: {},
      gateway: false,
      only: service?.needs.includes('cache-database') ? [...names, POSTGRES] : names,
      ports: { [name]: port },
    },
    watch: true,
    title: name,
    places: ({ subgraphUrls }) => Object.fromEntries(names.map((each) => [each, subgraphUrls[each] ?? ''])),
  });
}
