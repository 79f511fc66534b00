import { setImmediate as nextTurn } from 'node:timers/promises';
import { badInput } from '@backline/service';
import { Kind } from 'graphql';
import { authorize } from '../domain/access.ts';
import { requireVariant } from '../domain/refs.ts';
import type { Listing, Safelisted } from '../store/safelists.ts';
import { inBatches } from '../store/tables.ts';
import type { Variant } from '../store/variants.ts';
import { type Page, page, parseOperation } from './arguments.ts';
import type { Context } from './context.ts';
import type { Resolvers } from './endpoint.ts';
import { type Graph, variantsOf } from './variants.ts';

type ListingInput = Omit<Listing, 'clientName'> & { clientName?: string | null };

const LONGEST_ID = 256;

const listOf = ({ ref }: Variant): object => ({ id: ref, name: `${ref} safelist` });

/** One that a gateway could not read would stop it from taking the whole list. */
function toListing({ id, name, body, clientName }: ListingInput): Listing {
  if (!id || id.length > LONGEST_ID || (clientName?.length ?? 0) > LONGEST_ID) {
    throw badInput('operations', `must have ids and client names of 1 to ${LONGEST_ID} characters`);
  }
  if (!parseOperation({ name, body }).definitions.some(({ kind }) => kind === Kind.OPERATION_DEFINITION)) {
    throw badInput('operations', `has ${name.slice(0, 100)}, whose body has no operation`);
  }
  return { id, name, body, clientName: clientName ?? '' };
}

async function publishOperations(
  variant: Variant,
  operations: ListingInput[],
  { key, store }: Context,
): Promise<object> {
  const listings: Listing[] = [];
  for (const batch of inBatches(operations, 100)) {
    listings.push(...batch.map(toListing));
    await nextTurn();
  }
  const { revision, ...counts } = await store.safelists.add(variant.ref, listings, key.name);
  return {
    __typename: 'PublishOperationsResult',
    unchanged: counts.added + counts.updated === 0,
    build: { revision, list: listOf(variant), publish: { operationCounts: { ...counts, removed: 0 } } },
  };
}

function variantToChange(ref: string, { key, store }: Context): Promise<Variant> {
  authorize(key, 'change a safelist');
  return requireVariant(store.variants, ref);
}

export const safelists: Resolvers<Context> = {
  Mutation: {
    removeOperations: async (_root, { ref, ids }: { ref: string; ids: string[] }, context) =>
      context.store.safelists.remove((await variantToChange(ref, context)).ref, ids),
  },
  Graph: {
    persistedQueryList: async (graph: Graph, { id }: { id: string }, context) =>
      (await variantsOf(graph, context)).filter(({ ref }) => ref === id).map(listOf)[0],
  },
  GraphVariant: {
    persistedQueryList: (variant: Variant) => listOf(variant),
    safelist: ({ ref }: Variant, given: Page, { store }) => store.safelists.search(ref, page(given)),
    safelistSize: ({ ref }: Variant, _given, { store }) => store.safelists.sizeOf(ref),
  },
  GraphMutation: { persistedQueryList: (_graph, { id }: { id: string }, context) => variantToChange(id, context) },
  PersistedQueryListMutation: {
    publishOperations: (variant: Variant, { operations }: { operations?: ListingInput[] | null }, context) =>
      publishOperations(variant, operations ?? [], context),
  },
  SafelistedOperation: { clientName: ({ clientName }: Safelisted) => clientName || null },
};
