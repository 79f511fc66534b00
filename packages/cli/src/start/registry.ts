import { createHmac, randomBytes } from 'node:crypto';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Environment, parseSettings, readTextFile, setting } from '@backline/service';
import type { DataFolder } from '../data-folder.ts';
import type { SupergraphConfig } from '../graph/config.ts';
import { refIn } from '../registry/client.ts';

export const REGISTRY = 'registry';
const DEFAULT_PORT = 4100;

/** A registry that runs with the stack. */
export interface LocalRegistry {
  origin: string;
  ref: string;
  adminKey: string;
  /** Undefined when REGISTRY_ADMIN_KEY gives the key. */
  adminKeyFile: string | undefined;
  gatewayKey: string;
}

export function registryPortIn(given: Environment): number {
  return parseSettings({ REGISTRY_PORT: setting.port().default(DEFAULT_PORT) }, given).REGISTRY_PORT;
}

/** Keys have the form that Rover's have, `service:GRAPH:SECRET`. */
export function planRegistry(origin: string, given: Environment, data: DataFolder): LocalRegistry {
  const ref = refIn(given);
  const keyOf = (secret: Buffer): string => `service:${ref.split('@')[0]}:${secret.toString('hex')}`;
  const adminKeyFile = given.REGISTRY_ADMIN_KEY ? undefined : join(data.path, 'registry-admin-key');
  if (adminKeyFile && !existsSync(adminKeyFile)) {
    writeFileSync(adminKeyFile, `${keyOf(randomBytes(32))}\n`, { mode: 0o600, flush: true });
  }
  const adminKey = given.REGISTRY_ADMIN_KEY ?? readTextFile(adminKeyFile ?? '').trim();
  const derived = keyOf(createHmac('sha256', data.secrets.POSTGRES_PASSWORD).update('registry gateway key').digest());
  return { origin, ref, adminKey, adminKeyFile, gatewayKey: given.REGISTRY_GATEWAY_KEY ?? derived };
}

/** What makes a gateway follow the registry and report to it. */
export function followerSettings({ origin, ref, gatewayKey }: LocalRegistry): Environment {
  return {
    SUPERGRAPH: undefined,
    APOLLO_KEY: gatewayKey,
    APOLLO_GRAPH_REF: ref,
    APOLLO_UPLINK_URL: `${origin}/uplink`,
    APOLLO_USAGE_REPORTING_INGRESS_URL: origin,
  };
}

/** Publishes the checkout's subgraphs, unless the variant already has a history. */
export async function seed({ origin, ref, adminKey }: LocalRegistry, config: SupergraphConfig): Promise<void> {
  const { seedRegistry } = await import('../registry/seed.ts');
  await seedRegistry({ url: `${origin}/graphql`, key: adminKey }, ref, config);
}
