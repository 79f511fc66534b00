import { type Composition, composeSubgraphs } from '@backline/checks';
import type { SupergraphConfig } from './config.ts';
import { loadSubgraphs } from './load-subgraphs.ts';

/** Composes the subgraphs of supergraph.yaml as they are now. Writes nothing. */
export async function composeSupergraph(config: SupergraphConfig): Promise<Composition> {
  return composeSubgraphs(await loadSubgraphs(config, console.error));
}
