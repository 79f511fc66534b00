import { z } from 'zod';
import type { ClientKey, ClientKeys } from '../core/client.ts';
import type { RegistryRuntime } from './settings.ts';
import { followList, type UplinkList } from './uplink.ts';

const optionalNumber = z
  .number()
  .nullish()
  .transform((value) => value ?? undefined);

const keyShape = z.object({
  name: z.string(),
  hash: z.string(),
  scopes: z.array(z.string()),
  ratePerMinute: optionalNumber,
  budgetShare: optionalNumber,
  maxCost: optionalNumber,
  isExemptFromSafelist: z.boolean(),
});

const CLIENT_KEYS: UplinkList<ClientKey> = {
  label: 'the client keys',
  field: 'clientKeys',
  fragment: `... on ClientKeysResult { id minDelaySeconds keys { ${Object.keys(keyShape.shape).join(' ')} } }`,
  itemShape: keyShape,
  itemsOf: (result) => z.object({ keys: z.array(z.unknown()) }).parse(result).keys,
};

/** The keys that the registry has issued to clients. */
export async function followClientKeys(runtime: RegistryRuntime): Promise<ClientKeys> {
  let keys: Map<string, ClientKey> | undefined;
  const source = await followList(runtime, CLIENT_KEYS, (listed) => {
    keys = new Map(listed.map((key) => [key.hash, key]));
  });
  return {
    get status() {
      if (keys) return 'loaded';
      return source.isServed ? 'pending' : 'none';
    },
    find: (hash) => keys?.get(hash),
  };
}
