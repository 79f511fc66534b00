import { hash } from 'node:crypto';
import { type ErrorCode, PublicError } from '@backline/service';
import { authenticate, authorize } from '../domain/access.ts';
import { requireVariant } from '../domain/refs.ts';
import type { Store } from '../store/index.ts';
import type { Variant } from '../store/variants.ts';
import { tidyName } from '../usage/report.ts';
import type { Resolvers } from './endpoint.ts';

export const SAFELIST_PATH = '/uplink/safelists/';

export interface UplinkContext {
  store: Store;
  /** The gateway's name. */
  gateway: string;
  /** Where that gateway reaches the registry. */
  origin: string;
}

interface Poll {
  ref: string;
  apiKey: string;
  ifAfterId?: string | null;
}

/** What there is to have: its id, and the way to the rest for a gateway that has another. */
interface Offer {
  id: string;
  load(): object | Promise<object>;
}

/** A change is to be live within 5 s, and a gateway needs some of that to load it. */
const POLL_SECONDS = 1;

const FETCH_ERRORS: Partial<Record<ErrorCode, string>> = {
  UNAUTHENTICATED: 'AUTHENTICATION_FAILED',
  FORBIDDEN: 'ACCESS_DENIED',
  NOT_FOUND: 'UNKNOWN_REF',
  BAD_USER_INPUT: 'UNKNOWN_REF',
};

function answering(typeName: string, offer: (variant: Variant, context: UplinkContext, poll: Poll) => Promise<Offer>) {
  return async (_root: unknown, poll: Poll, context: UplinkContext): Promise<object> => {
    try {
      authorize(await authenticate(context.store.keys, poll.apiKey), 'act for a gateway');
      const { id, load } = await offer(await requireVariant(context.store.variants, poll.ref), context, poll);
      const common = { id, minDelaySeconds: POLL_SECONDS };
      return id === poll.ifAfterId
        ? { __typename: 'Unchanged', ...common }
        : { __typename: typeName, ...common, ...(await load()) };
    } catch (error) {
      if (!(error instanceof PublicError)) throw error;
      return { __typename: 'FetchError', code: FETCH_ERRORS[error.code] ?? 'RETRY_LATER', message: error.message };
    }
  };
}

/** Ids stand for content and not for a count, so a gateway is not misled when the registry is restored from a backup. */
export const uplink: Resolvers<UplinkContext> = {
  Query: {
    routerConfig: answering(
      'RouterConfigResult',
      async ({ ref, supergraphHash }, { store, gateway }, { ifAfterId }) => {
        // A database that is full, or only a standby, can still give a gateway its supergraph.
        await store.gateways
          .notePoll({ ref, name: tidyName(gateway), supergraphHash: tidyName(ifAfterId) || null })
          .catch(() => {});
        return {
          id: supergraphHash,
          async load() {
            const { supergraph, supergraphHash: id } = await store.variants.supergraphOf(ref);
            return { id, supergraphSDL: supergraph };
          },
        };
      },
    ),
    persistedQueries: answering('PersistedQueriesResult', async ({ ref, safelistToken: id }, { store, origin }) => ({
      id,
      load: async () => ({
        chunks: (await store.safelists.sizeOf(ref)) ? [{ id, urls: [origin + SAFELIST_PATH + id] }] : [],
      }),
    })),
    clientKeys: answering('ClientKeysResult', async (_variant, { store }) => {
      const keys = await store.keys.ofClients();
      // A key never changes, so the hashes say it all.
      return { id: hash('sha256', keys.map((key) => key.hash).join()), load: () => ({ keys }) };
    }),
  },
};
