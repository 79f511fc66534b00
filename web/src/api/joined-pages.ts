import { isReference, type Reference } from '@apollo/client';
import type { FieldMergeFunctionOptions, FieldReadFunctionOptions } from '@apollo/client/cache';
import type { Connection } from './connections.ts';
import { hasFailed, mayBeShort } from './keep-known.ts';

interface StoredEdge {
  cursor: string;
  node: Reference | null;
  songId?: string;
  artistId?: string;
}

/**
 * Every page of a connection that has been read, as one list. `pageInfo` is that of the page read last. Any edges
 * after its `endCursor` are from an earlier reading, and stay on the screen until `useFeed` has read them again.
 */
export type StoredFeed = Connection<StoredEdge>;

/** A cursor is a place in the list, where an item need not stay. */
const idOf = ({ songId, artistId, node, cursor }: StoredEdge): string => songId ?? artistId ?? node?.__ref ?? cursor;

const byId = (edges: readonly StoredEdge[]): Map<string, StoredEdge> =>
  new Map(edges.map((edge) => [idOf(edge), edge]));

/** Puts a page in the place of what it covers. Joining the same page again changes nothing. */
export function joinPage(
  known: StoredFeed | undefined,
  page: StoredFeed,
  options: FieldMergeFunctionOptions,
): StoredFeed {
  if (!known) return page;
  const after: string | undefined = options.args?.after;
  const start = after ? known.edges.findIndex(({ cursor }) => cursor === after) + 1 : 0;
  // The list has been read again since this page was asked for.
  if (after && start === 0) return known;
  const [before, earlier] = [known.edges.slice(0, start), known.edges.slice(start)];
  const [first] = earlier;
  const isProvidersList = first && !first.songId && !first.artistId && mayBeShort(first.node, options);
  if (isProvidersList && !page.pageInfo.hasNextPage && page.edges.length < earlier.length) return known;

  const [earlierById, fresh] = [byId(earlier), byId(page.edges)];
  for (const [id, edge] of hasFailed('node', options) ? fresh : []) {
    fresh.set(id, { ...edge, node: edge.node ?? earlierById.get(id)?.node ?? null });
  }

  const lastShared = [...fresh.keys()].findLast((id) => earlierById.has(id));
  const covered = earlier.findIndex((edge) => idOf(edge) === lastShared) + 1;
  // A later page that shares nothing with the rest, and is as long, shows that the rest is gone.
  const isReplaced = !page.pageInfo.hasNextPage || (after && covered === 0 && fresh.size >= earlier.length);
  const rest = isReplaced ? [] : earlier.slice(covered).filter((edge) => !fresh.has(idOf(edge)));
  // An item that has moved down comes a second time, and its later place is the true one.
  const edges = [...before.filter((edge) => !fresh.has(idOf(edge))), ...fresh.values(), ...rest];
  return { ...page, edges, pageInfo: { ...page.pageInfo, endCursor: page.pageInfo.endCursor ?? after ?? null } };
}

/** Leaves out what `forget` has taken from the cache. */
export function withoutDeleted(
  feed: StoredFeed | null | undefined,
  { canRead }: FieldReadFunctionOptions,
): StoredFeed | null | undefined {
  if (!feed) return feed;
  const exists = ({ node }: StoredEdge): boolean => !isReference(node) || canRead(node);
  const end = feed.edges.findIndex(({ cursor }) => cursor === feed.pageInfo.endCursor) + 1;
  const endCursor = feed.edges.slice(0, end).findLast(exists)?.cursor ?? null;
  return { ...feed, edges: feed.edges.filter(exists), pageInfo: { ...feed.pageInfo, endCursor } };
}
