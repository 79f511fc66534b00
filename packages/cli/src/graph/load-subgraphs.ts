import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { recoverSubgraphs, type Subgraph } from '@backline/checks';
import { toError } from '@backline/service';
import { SUPERGRAPH_FILE, type SupergraphConfig } from './config.ts';
import { readSource } from './files.ts';
import { loadSubgraph } from './subgraphs.ts';

function lastComposed(name: string, { root }: SupergraphConfig): Subgraph | undefined {
  const file = join(root, SUPERGRAPH_FILE);
  return existsSync(file)
    ? recoverSubgraphs(readSource(file), SUPERGRAPH_FILE).find((one) => one.name === name)
    : undefined;
}

/**
 * Every subgraph's schema. One team's service being down must not stop the others, so a `subgraph_url` that cannot be
 * read is taken as it was last composed, and `warn` is told.
 */
export function loadSubgraphs(
  config: SupergraphConfig,
  warn: (sentence: string) => void = () => {},
): Promise<Subgraph[]> {
  const loading = config.subgraphs.map((entry) =>
    loadSubgraph(entry, config).catch((error) => {
      const known = entry.schema.kind === 'running' && lastComposed(entry.name, config);
      if (!known) throw error;
      warn(`${toError(error).message} Its schema in ${SUPERGRAPH_FILE} was used instead, so no change to it was seen.`);
      return { ...known, url: entry.routingUrl };
    }),
  );
  return Promise.all(loading);
}
