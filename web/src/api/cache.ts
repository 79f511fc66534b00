import { type ApolloCache, type FieldPolicy, InMemoryCache, type StoreObject, type TypePolicies } from '@apollo/client';
import { nullableFields, possibleTypes } from '../generated/graphql.ts';
import { joinPage, withoutDeleted } from './joined-pages.ts';
import { keepOnFailure, withKnownItems } from './keep-known.ts';

/** One entry whatever the length, so that a list stays on the page while a longer one loads. */
const keyArgs: FieldPolicy['keyArgs'] = (args) =>
  Object.keys(args ?? {})
    .filter((name) => !['limit', 'first', 'after'].includes(name))
    .sort();

const POLICIES: Record<(typeof nullableFields)[number][2], FieldPolicy> = {
  none: { merge: keepOnFailure((_known, incoming) => incoming) },
  limit: { keyArgs, merge: keepOnFailure(withKnownItems) },
  after: {
    keyArgs,
    read: withoutDeleted,
    merge: keepOnFailure(joinPage),
  },
};

export function createCache(): InMemoryCache {
  const fields: Record<string, Record<string, FieldPolicy>> = {};
  for (const [type, field, paging] of nullableFields) fields[type] = { ...fields[type], [field]: POLICIES[paging] };
  // It comes after its song. Were it missing meanwhile, each list that holds the song would be fetched again.
  fields.Song = { ...fields.Song, isLiked: { ...POLICIES.none, keyArgs: false, read: (isLiked) => isLiked ?? null } };
  const typePolicies: TypePolicies = Object.fromEntries(
    Object.entries(fields).map(([type, policies]) => [type, { fields: policies }]),
  );
  return new InMemoryCache({ possibleTypes, typePolicies });
}

/** Takes something that was deleted out of every list that shows it. */
export function forget(cache: ApolloCache, entity: StoreObject): void {
  cache.evict({ id: cache.identify(entity) });
}
