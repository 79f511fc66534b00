import { type OperationDefinitionNode, parse } from 'graphql';
import { EVERYTHING } from '../cache/invalidations.ts';
import type { SubgraphRequest, SubgraphResponse } from '../core/fetch.ts';
import { isClientFault, tagsIn } from './read-response.ts';

/** Past either, all of the subgraph's entries are dropped, which is cheaper than remembering the tags. */
const MOST_TAGS = 1000;
const LONGEST_TAG = 256;

/** Whether the subgraph declined the whole mutation, or each of its fields. An error further down follows a write. */
function wasRefused({ query }: SubgraphRequest, { data, errors = [] }: SubgraphResponse): boolean {
  if (data === undefined) return true;
  if (!errors?.length || Object.values(data ?? {}).some((value) => value !== null)) return false;
  if (!errors.every((error) => isClientFault(error) && (error.path?.length ?? 0) <= 1)) return false;
  const refused = new Set(errors.map(({ path }) => path?.[0]));
  if (refused.has(undefined)) return data === null;
  const { selectionSet } = parse(query).definitions[0] as OperationDefinitionNode;
  return refused.size >= selectionSet.selections.length;
}

/** The tags that a mutation has outdated, or undefined if it wrote nothing. */
export function outdatedBy(
  request: SubgraphRequest,
  response: SubgraphResponse,
  knowsViewer: boolean,
): readonly string[] | undefined {
  const tags = tagsIn(response.extensions?.invalidate);
  if (tags?.length)
    return tags.length > MOST_TAGS || tags.some((tag) => tag.length > LONGEST_TAG) ? [EVERYTHING] : tags;
  // All that is shared of a viewer subgraph is tagged, so it names whatever it changes.
  if (knowsViewer || wasRefused(request, response)) return undefined;
  return tags ?? [EVERYTHING];
}
