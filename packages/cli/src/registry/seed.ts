import { render } from '@backline/checks/report';
import { StartupError } from '@backline/service';
import type { SupergraphConfig } from '../graph/config.ts';
import { loadSubgraphs } from '../graph/load-subgraphs.ts';
import type { RegistryAccess } from './client.ts';
import { openVariant } from './variant.ts';

/** Publishes a project's subgraphs, unless something has been published to `ref`. Resolves to whether it did. */
export async function seedRegistry(registry: RegistryAccess, ref: string, config: SupergraphConfig): Promise<boolean> {
  const variant = openVariant(registry, ref);
  if ((await variant.history()).size > 0) return false;
  const steps = (await loadSubgraphs(config)).map((subgraph) => ({ kind: 'publish' as const, ...subgraph }));
  const { report } = await variant.publish({ steps, known: { operations: [], problems: [] }, approvals: new Map() });
  if (!report.passed) throw new StartupError(`The subgraphs cannot be published to ${ref}.\n${render(report, 'text')}`);
  return true;
}
