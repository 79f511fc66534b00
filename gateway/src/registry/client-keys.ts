import { z } from 'zod';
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

type ListedKey = z.infer<typeof keyShape>;

const CLIENT_KEYS: UplinkList<ListedKey> = {
  label: 'the client keys',
  field: 'clientKeys',
  fragment: `... on ClientKeysResult { id minDelaySeconds keys { ${Object.keys(keyShape.shape).join(' ')} } }`,
  itemShape: keyShape,
  itemsOf: (result) => z.object({ keys: z.array(z.unknown()) }).parse(result).keys,
};

/** The keys that the registry has issued to clients, by their SHA-256 in hex. Without a registry there are none. */
export async function followClientKeys(
  runtime: RegistryRuntime,
): Promise<{ find(hash: string): ListedKey | undefined; onChange(listener: () => void): void }> {
  let keys = new Map<string, ListedKey>();
  const listeners: (() => void)[] = [];
  await followList(runtime, CLIENT_KEYS, (listed) => {
    keys = new Map(listed.map((key) => [key.hash, key]));
    for (const listener of listeners) listener();
  });
  return { find: (hash) => keys.get(hash), onChange: (listener) => void listeners.push(listener) };
}
