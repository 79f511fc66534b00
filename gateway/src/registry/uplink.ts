import { toError } from '@backline/service';
import { z } from 'zod';
import { poll } from '../core/poll.ts';
import { callRegistry, StatusError } from './http.ts';
import { SavedCopy } from './saved-copy.ts';
import type { RegistryRuntime } from './settings.ts';

const FIRST_DELAY_SECONDS = 2;

const fetchErrorShape = z.object({ __typename: z.literal('FetchError'), code: z.string(), message: z.string() });
const versionShape = z.looseObject({ id: z.string(), minDelaySeconds: z.number().positive() });
const replyShape = z.object({
  data: z.record(z.string(), z.looseObject({ __typename: z.string() })).nullish(),
  errors: z.array(z.object({ message: z.string() })).optional(),
});

/** The registry answered, and turned down the key or the graph ref. A saved copy would only hide the mistake. */
class Denied extends Error {}

/** The Uplink has no such field, as Apollo's has none for client keys. */
class NotServed extends Error {}

/** Resolves to what Uplink says in the one field that the body asks for. */
async function ask(url: string, field: string, body: string): Promise<{ __typename: string }> {
  const text = await callRegistry(url, { body }).catch((error: unknown) => {
    throw error instanceof StatusError && error.status === 400 ? new NotServed(error.message) : error;
  });
  const { data, errors } = replyShape.parse(JSON.parse(text));
  const result = data?.[field];
  const reason = errors?.[0]?.message ?? `the reply has no ${field}`;
  if (!result) throw new (/^(Cannot query field|Unknown type|the reply)/.test(reason) ? NotServed : Error)(reason);
  const { data: failure } = fetchErrorShape.safeParse(result);
  if (failure) throw new (failure.code === 'RETRY_LATER' ? Error : Denied)(`${failure.code}: ${failure.message}`);
  return result;
}

/** Carries the polls of @apollo/gateway. If the first finds the registry down, it is answered from the saved copy. */
export function supergraphFetcher(runtime: RegistryRuntime): (url: string, body: string) => Promise<Response> {
  const copy = new SavedCopy(runtime, 'supergraph', z.looseObject({ __typename: z.string() }));
  let hasAnswered = false;
  async function routerConfig(url: string, body: string): Promise<unknown> {
    try {
      const result = await ask(url, 'routerConfig', body);
      if (result.__typename !== 'Unchanged') await copy.save(result);
      return result;
    } catch (error) {
      const saved = hasAnswered || error instanceof Denied ? undefined : await copy.fallBack(error);
      if (!saved) throw error;
      return saved;
    }
  }
  return async (url, body) => {
    const data = { routerConfig: await routerConfig(url, body) };
    hasAnswered = true;
    return Response.json({ data });
  };
}

/** A list that Uplink serves beside the supergraph. */
export interface UplinkList<Item> {
  /** What a log line calls it. */
  label: string;
  field: string;
  /** The fragment on its result, which must select `id` and `minDelaySeconds`. */
  fragment: string;
  itemShape: z.ZodType<Item>;
  itemsOf(result: unknown): unknown[] | Promise<unknown[]>;
}

/**
 * Hands each version of a list to `take`, the first before it resolves if there is one to be had. It does nothing
 * unless APOLLO_UPLINK_URL is set. A failure keeps the last list, and is logged once.
 */
export async function followList<Item>(
  runtime: RegistryRuntime,
  { label, field, fragment, itemShape, itemsOf }: UplinkList<Item>,
  take: (items: Item[]) => void | Promise<void>,
): Promise<{ readonly isServed: boolean }> {
  const { APOLLO_UPLINK_URL: url = '', APOLLO_KEY: apiKey, APOLLO_GRAPH_REF: ref } = runtime.settings;
  if (!url || !apiKey || !ref) return { isServed: false };
  const query = `query ($ref: String!, $apiKey: String!, $ifAfterId: ID) {
    ${field}(ref: $ref, apiKey: $apiKey, ifAfterId: $ifAfterId) { __typename ${fragment} ... on FetchError { code message } }
  }`;
  const listShape = z.array(itemShape);
  const copy = new SavedCopy(runtime, field, listShape);
  let version: z.infer<typeof versionShape> | undefined;
  const source = { isServed: true };
  let lastFailure: string | undefined;

  async function update(): Promise<void> {
    const result = await ask(url, field, JSON.stringify({ query, variables: { ref, apiKey, ifAfterId: version?.id } }));
    if (result.__typename !== 'Unchanged') {
      const items = listShape.parse(await itemsOf(result));
      await take(items);
      version = versionShape.parse(result);
      await copy.save(items);
    }
    lastFailure = undefined;
  }
  function report(error: unknown): void {
    const { message } = toError(error);
    if (error instanceof NotServed) source.isServed = false;
    if (message !== lastFailure) runtime.logger.warn({ event: 'uplink-failed' }, `Cannot fetch ${label}: ${message}`);
    lastFailure = message;
  }

  await update().catch(async (error: unknown) => {
    report(error);
    const saved = error instanceof Denied ? undefined : await copy.fallBack(error);
    if (saved) await take(saved);
  });
  poll(
    runtime,
    () => (version?.minDelaySeconds ?? FIRST_DELAY_SECONDS) * 1000,
    () => update().catch(report),
  );
  return source;
}
