import { NAME } from '@backline/checks/report';
import { badInput } from '@backline/service';
import { authorize } from '../domain/access.ts';
import { mainGraphIn } from '../domain/refs.ts';
import type { Key } from '../store/keys.ts';
import type { Context } from './context.ts';
import type { Resolvers } from './endpoint.ts';

type Limits = 'ratePerMinute' | 'budgetShare' | 'maxCost';
type KeyInput = Pick<Key, 'name' | 'role' | 'subgraphs' | 'scopes' | 'isExemptFromSafelist'> &
  Partial<Pick<Key, Limits>>;

/** A client key's name goes into tokens, headers and metrics. */
const KEY_NAME = /^\w[\w.@-]{0,63}$/;
/** As OAuth has them. */
const SCOPE = /^[!#-[\]-~]{1,128}$/;

function checkKey(input: KeyInput): KeyInput {
  const { name, role, subgraphs, scopes, ratePerMinute, budgetShare, maxCost, isExemptFromSafelist } = input;
  if (!KEY_NAME.test(name)) throw badInput('name', 'must be up to 64 letters, digits and the signs _ . @ -');
  if ((role === 'PUBLISHER') !== subgraphs.length > 0)
    throw badInput('subgraph', 'must be given for a publisher, and for no other role');
  if (!subgraphs.every((subgraph) => NAME.test(subgraph)))
    throw badInput('subgraph', 'must be letters, digits, - and _, starting with a letter');
  if (!scopes.every((scope) => SCOPE.test(scope)))
    throw badInput('scopes', 'must be printable ASCII, with no space, quote or backslash');
  for (const limit of ['ratePerMinute', 'maxCost'] as const)
    if ((input[limit] ?? 1) < 1) throw badInput(limit, 'must be 1 or more');
  if (typeof budgetShare === 'number' && !(budgetShare > 0 && budgetShare <= 1))
    throw badInput('budgetShare', 'must be above 0 and at most 1');
  if (role !== 'CLIENT' && (scopes.length > 0 || ratePerMinute || budgetShare || maxCost || isExemptFromSafelist)) {
    throw badInput('role', 'must be client for a key with scopes, limits or an exemption');
  }
  return input;
}

function keysFor({ key, store }: Context): Context['store']['keys'] {
  authorize(key, 'manage keys');
  return store.keys;
}

export const keys: Resolvers<Context> = {
  Query: {
    viewer: (_root, _given, { key }) => key,
    keys: (_root, _given, context) => keysFor(context).all(),
  },
  Mutation: {
    createKey: async (_root, { input }: { input: KeyInput }, context) =>
      keysFor(context).create(checkKey(input), await mainGraphIn(context.store.variants)),
    revokeKey: (_root, { name }: { name: string }, context) => keysFor(context).revoke(name),
  },
};
