import type { Warning } from '@backline/service';
import type { GraphQLFormattedError } from 'graphql';
import { cacheTagsOf } from '../cache/invalidations.ts';
import type { Cacheable } from '../cache/tagged-cache.ts';
import { type FetchResult, type FetchSource, type SubgraphRequest, subgraphUnavailable } from '../core/fetch.ts';
import { type Freshness, strictest, UNCACHEABLE } from '../core/freshness.ts';
import { type Data, parseJson } from '../core/json.ts';
import { entitiesIn, entityIndexOf, isThrottled, tagsIn } from './read-response.ts';
import type { Called } from './subgraph.ts';

/** A fetch's own errors are repeated for each entity that it lost, so their number is bounded. */
const MOST_REPEATED_ERRORS = 10;

/** What is cached and shared: one entity, or all the data of a fetch of root fields. */
export interface Part extends Cacheable {
  /** As JSON, since execution writes into what it is given. */
  readonly text: string;
  readonly warnings: readonly Warning[] | undefined;
}

/** In the order of a request's representations, with a gap for each that the subgraph must be asked for. */
export type Parts = (Part | undefined)[];

function withAge(freshness: Freshness, from: number, seconds: number): Freshness {
  const expiresAt = seconds > 0 ? from + seconds * 1000 : 0;
  return { ...freshness, expiresAt, expiresForClientAt: expiresAt };
}

/** The parts of a response, without those that are for its own client alone: private, failed or throttled. */
export function partsOf({ subgraph, representations }: SubgraphRequest, { response, cacheTags, terms }: Called): Parts {
  const { data, errors = [], extensions } = response;
  const values = representations ? entitiesIn(response, representations.length) : data && [data];
  const failed = new Set(errors?.map((error) => entityIndexOf(error, representations?.length ?? 0)));
  if (!terms || terms.freshness.isPrivate || !values || failed.has(undefined)) return [];

  return values.map((value, index): Part | undefined => {
    const own = representations ? extensions?.entities?.[index] : undefined;
    const { maxAge, warnings = extensions?.warnings } = own ?? {};
    const freshness = typeof maxAge === 'number' ? withAge(terms.freshness, terms.agedFrom, maxAge) : terms.freshness;
    if (freshness.expiresAt === 0 || failed.has(index) || isThrottled(warnings)) return undefined;
    const ownTags = tagsIn(own?.cacheTags);
    return {
      text: JSON.stringify(value),
      warnings: Array.isArray(warnings) && warnings.length > 0 ? warnings : undefined,
      freshness,
      cacheTags: ownTags ? cacheTagsOf(subgraph, ownTags) : cacheTags,
      currentAt: terms.currentAt,
    };
  });
}

/** Puts the entities of a call into the gaps, and returns its errors at their new places. */
function fillGaps(entities: unknown[], gaps: number[], subgraph: string, called: Called): GraphQLFormattedError[] {
  const fetched = entitiesIn(called.response, gaps.length);
  const errorsOf = Map.groupBy(called.response.errors ?? [], (error) => entityIndexOf(error, gaps.length));
  const general = errorsOf.get(undefined)?.map(({ path: _path, ...error }): GraphQLFormattedError => error);
  const ofLoss = fetched ? [] : (general?.slice(0, MOST_REPEATED_ERRORS) ?? [subgraphUnavailable(subgraph)]);
  const errors = gaps.flatMap((gap, index) => {
    entities[gap] = fetched?.[index] ?? null;
    const own = errorsOf.get(index) ?? ofLoss;
    return own.map((error) => ({ ...error, path: ['_entities', gap, ...(error.path?.slice(2) ?? [])] }));
  });
  return fetched && general ? [...errors, ...general] : errors;
}

/** The result that the subgraph would have given if asked for everything. `called` is the call for the gaps, if any. */
export function assemble(request: SubgraphRequest, parts: Parts, source: FetchSource, called?: Called): FetchResult {
  let freshness = called?.freshness;
  const cacheTags = [...(called?.cacheTags ?? [])];
  const { explain, warnings: ofCall } = called?.response.extensions ?? {};
  const warnings = Array.isArray(ofCall) ? [...ofCall] : [];
  const values: unknown[] = [];
  const gaps: number[] = [];
  let previous: Part | undefined;
  for (const part of parts) {
    if (!part) gaps.push(values.length);
    values.push(part ? parseJson(part.text) : null);
    if (!part) continue;
    freshness = strictest(freshness, part.freshness);
    if (part.cacheTags !== previous?.cacheTags) for (const tag of part.cacheTags) cacheTags.push(tag);
    if (part.warnings) warnings.push(...part.warnings);
    previous = part;
  }
  return {
    response: {
      data: request.representations ? { _entities: values } : (values[0] as Data),
      errors: called && fillGaps(values, gaps, request.subgraph, called),
      extensions: { warnings, explain },
    },
    source,
    freshness: freshness ?? UNCACHEABLE,
    cacheTags,
    setCookies: called?.setCookies,
    reusedEntities: called && parts.length - gaps.length,
  };
}
