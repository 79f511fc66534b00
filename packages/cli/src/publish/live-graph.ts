import type { LiveGraph } from '@backline/checks/report';
import type { Environment } from '@backline/service';
import { refIn, registryIn } from '../registry/client.ts';
import { gitContextOf, openVariant } from '../registry/variant.ts';
import { liveFile, openLiveFile } from './live-file.ts';

export interface LiveFlags {
  supergraph?: string | undefined;
  variant?: string | undefined;
}

export function usesRegistry({ supergraph, variant }: LiveFlags, environment: Environment): boolean {
  return supergraph === undefined && Boolean(variant ?? environment.APOLLO_REGISTRY_URL?.trim());
}

/** The one that a flag names; or else the registry, if there is one; or else the file in SUPERGRAPH. */
export function chooseLiveGraph(flags: LiveFlags, environment: Environment): LiveGraph {
  return usesRegistry(flags, environment)
    ? openVariant(registryIn(environment), refIn(environment, flags.variant), gitContextOf(environment))
    : openLiveFile(liveFile(flags.supergraph ?? environment.SUPERGRAPH), environment);
}
