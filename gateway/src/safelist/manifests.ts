import { z } from 'zod';
import { callRegistry } from '../registry/http.ts';
import type { UplinkList } from '../registry/uplink.ts';

const operationShape = z.object({ id: z.string(), body: z.string() });

export type ListedOperation = z.infer<typeof operationShape>;

const apolloShape = z.object({
  format: z.literal('apollo-persisted-query-manifest'),
  version: z.literal(1),
  operations: z.array(operationShape),
});
const relayShape = z.record(z.string(), z.string());

/** Reads Apollo's manifest, or Relay's map from ids to texts. */
export function parseManifest(text: string): ListedOperation[] {
  const json: unknown = JSON.parse(text);
  const isApollos = json instanceof Object && ('format' in json || 'operations' in json);
  const { data, error } = isApollos
    ? apolloShape.transform(({ operations }) => operations).safeParse(json)
    : relayShape.transform((texts) => Object.entries(texts).map(([id, body]) => ({ id, body }))).safeParse(json);
  if (data) return data;
  const [issue] = error.issues;
  throw new Error([issue?.path.join('.'), issue?.message].filter(Boolean).join(': '));
}

const chunksShape = z.object({ chunks: z.array(z.object({ urls: z.tuple([z.string()], z.string()) })).nullable() });

export const PUBLISHED_OPERATIONS: UplinkList<ListedOperation> = {
  label: 'the safelist',
  field: 'persistedQueries',
  fragment: '... on PersistedQueriesResult { id minDelaySeconds chunks { urls } }',
  itemShape: operationShape,
  async itemsOf(result) {
    const chunks = chunksShape.parse(result).chunks ?? [];
    return (await Promise.all(chunks.map(({ urls: [url] }) => callRegistry(url).then(parseManifest)))).flat();
  },
};
