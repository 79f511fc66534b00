import { readEnvironment } from '@backline/service';
import { inColumns } from '../graph/columns.ts';
import { askRegistry, registryIn } from './client.ts';

interface CreateFlags {
  name: string;
  role: string;
  subgraph?: string[];
  scopes?: string[];
  ratePerMinute?: number;
  budgetShare?: number;
  maxCost?: number;
  exemptFromSafelist?: boolean;
}

interface Key {
  name: string;
  role: string;
  subgraphs: string[];
  scopes: string[];
  ratePerMinute: number | null;
  budgetShare: number | null;
  maxCost: number | null;
  isExemptFromSafelist: boolean;
  createdAt: string;
  revokedAt: string | null;
}

const ask = <Data>(query: string, variables?: object): Promise<Data> =>
  askRegistry(registryIn(readEnvironment()), query, variables);

const split = (lists: readonly string[] = []): string[] =>
  lists.flatMap((list) => list.split(/[\s,]+/)).filter(Boolean);

/** `backline keys create`. The key is alone on stdout, so that a script can take it. */
export async function createKey({ role, subgraph, scopes, exemptFromSafelist, ...rest }: CreateFlags): Promise<void> {
  const input = {
    ...rest,
    role: role.toUpperCase(),
    subgraphs: split(subgraph),
    scopes: split(scopes),
    isExemptFromSafelist: exemptFromSafelist,
  };
  const query = 'mutation ($input: KeyInput!) { createKey(input: $input) { secret } }';
  console.log((await ask<{ createKey: { secret: string } }>(query, { input })).createKey.secret);
  console.error(`Keep the key ${rest.name} now. The registry has only its hash, and cannot show it again.`);
}

function termsOf({ subgraphs, scopes, ratePerMinute, budgetShare, maxCost, isExemptFromSafelist }: Key): string {
  const terms = [
    subgraphs.length > 0 && `publishes ${subgraphs.join(' ')}`,
    scopes.length > 0 && `scopes ${scopes.join(' ')}`,
    ratePerMinute && `${ratePerMinute} a minute`,
    budgetShare && `${budgetShare} of each budget`,
    maxCost && `costs up to ${maxCost}`,
    isExemptFromSafelist && 'exempt from the safelist',
  ];
  return terms.filter(Boolean).join(', ');
}

/** `backline keys list`. */
export async function listKeys({ format }: { format: 'text' | 'json' }): Promise<void> {
  const { keys } = await ask<{ keys: Key[] }>(
    '{ keys { name role subgraphs scopes ratePerMinute budgetShare maxCost isExemptFromSafelist createdAt revokedAt } }',
  );
  const listed = keys.map((key) => ({ ...key, role: key.role.toLowerCase() }));
  const rows = listed.map((key) => [
    key.name,
    key.role,
    key.createdAt.slice(0, 10),
    key.revokedAt ? `revoked on ${key.revokedAt.slice(0, 10)}` : termsOf(key),
  ]);
  console.log(
    format === 'json' ? JSON.stringify(listed, null, 2) : inColumns([['Name', 'Role', 'Created', 'Terms'], ...rows]),
  );
}

/** `backline keys revoke`. */
export async function revokeKey(name: string): Promise<void> {
  await ask('mutation ($name: String!) { revokeKey(name: $name) { name } }', { name });
  console.log(`Revoked ${name}.`);
}
