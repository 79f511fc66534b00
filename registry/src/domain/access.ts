import { type Change, needsApproval, type Report } from '@backline/checks/report';
import { PublicError } from '@backline/service';
import type { Key, Keys } from '../store/keys.ts';
import type { Role } from '../store/tables.ts';

export type Actor = Pick<Key, 'name' | 'role' | 'subgraphs'>;

/** Besides admins, who may do everything. */
const ROLES_THAT_MAY = {
  'ask the registry anything': ['PUBLISHER', 'OPERATIONS', 'READER', 'GATEWAY'],
  'read or check schemas': ['PUBLISHER', 'OPERATIONS', 'READER'],
  'publish a subgraph': ['PUBLISHER'],
  'change a safelist': ['OPERATIONS'],
  'act for a gateway': ['GATEWAY'],
  'manage keys': [],
  'start a graph': [],
  'import a history': [],
  'force a rollback': [],
} satisfies Record<string, Role[]>;

export function describeKey({ name, role, subgraphs }: Actor): string {
  return `${name} (${role.toLowerCase()}${subgraphs.length > 0 ? ` of ${subgraphs.join(', ')}` : ''})`;
}

export async function authenticate(keys: Keys, secret: string | undefined): Promise<Key> {
  if (!secret?.trim()) throw new PublicError('UNAUTHENTICATED', 'The registry needs a key, in the x-api-key header.');
  const key = await keys.find(secret.trim());
  if (key) return key;
  throw new PublicError('UNAUTHENTICATED', 'The registry does not know this key. It may be mistyped, or revoked.');
}

export function authorize(key: Actor, deed: keyof typeof ROLES_THAT_MAY): void {
  if (['ADMIN', ...ROLES_THAT_MAY[deed]].includes(key.role)) return;
  throw new PublicError('FORBIDDEN', `The key ${describeKey(key)} may not ${deed}.`);
}

export function authorizePublishing(key: Actor, subgraphs: readonly string[]): void {
  authorize(key, 'publish a subgraph');
  const foreign = key.role === 'PUBLISHER' && subgraphs.find((name) => !key.subgraphs.includes(name));
  if (typeof foreign === 'string')
    throw new PublicError('FORBIDDEN', `The key ${describeKey(key)} may not change ${foreign}.`);
}

/** The subgraphs that a change speaks for. Whoever checks a subgraph is told what its own team would be. */
export function teamOf(key: Actor, changed: readonly string[]): readonly string[] | undefined {
  return key.role === 'ADMIN' ? undefined : [...key.subgraphs, ...changed];
}

/** A team may give its own field away, and nothing more. No approval helps a check that has problems. */
export function approvableBy(key: Actor, { changes, problems }: Report): Change[] {
  const open = problems.length > 0 ? [] : changes.filter(needsApproval);
  return open.filter(({ owner }) => key.role === 'ADMIN' || (owner !== undefined && key.subgraphs.includes(owner)));
}
