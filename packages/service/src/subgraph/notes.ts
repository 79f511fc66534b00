import { isDeepStrictEqual } from 'node:util';
import type { ApolloServerPlugin, GraphQLRequestListener } from '@apollo/server';
import type { FormattedExecutionResult } from 'graphql';
import { adoptNotes, blankScope, currentScope, type RequestScope, runInScope, type Warning } from '../request-scope.ts';

/** A line of `extensions.entities`. It stands in for what the response says of itself as a whole. */
interface EntityNotes {
  maxAge: number;
  cacheTags: string[] | undefined;
  warnings: Warning[];
}

/** Undefined where the response's own age, tags and warnings say as much. */
function notesByEntity(request: RequestScope, { data, errors }: FormattedExecutionResult): EntityNotes[] | undefined {
  const entities = data?._entities;
  const mayDiffer = Array.isArray(entities) && entities.length > 1 && (errors || request.entities?.size);
  if (!mayDiffer || request.isPrivate || !request.maxAgeSeconds) return undefined;
  const notes = entities.map((_, index) => {
    const [both, own] = [blankScope(), request.entities?.get(index)];
    runInScope(both, () => {
      adoptNotes(request);
      if (own) adoptNotes(own);
    });
    return {
      maxAge: both.maxAgeSeconds ?? 0,
      cacheTags: both.cacheTags && [...both.cacheTags],
      warnings: both.warnings,
    };
  });
  return errors || notes.some((each) => !isDeepStrictEqual(each, notes[0])) ? notes : undefined;
}

function cacheControlOf({ maxAgeSeconds = 0, isPrivate }: RequestScope): string {
  return maxAgeSeconds > 0 ? `max-age=${maxAgeSeconds}, ${isPrivate ? 'private' : 'public'}` : 'no-store';
}

function extensionsOf(request: RequestScope, entities: EntityNotes[] | undefined): Record<string, unknown> | undefined {
  const { warnings, upstreamCalls, cacheTags, invalidatedTags } = request;
  if (warnings.length === 0 && !upstreamCalls && !cacheTags && !invalidatedTags && !entities) return undefined;
  return {
    warnings: warnings.length > 0 ? warnings : undefined,
    explain: upstreamCalls && { upstreamCalls },
    cacheTags: cacheTags && [...cacheTags],
    invalidate: invalidatedTags && [...invalidatedTags],
    entities,
  };
}

const listener: GraphQLRequestListener<object> = {
  async willSendResponse({ response: { body, http } }) {
    const request = currentScope();
    if (!request || body.kind !== 'single') return;
    const result = body.singleResult;
    const entities = notesByEntity(request, result);
    for (const entity of request.entities?.values() ?? []) adoptNotes(entity);
    result.extensions = extensionsOf(request, entities);
    if (!result.errors) http.headers.set('cache-control', cacheControlOf(request));
    if (request.vary) http.headers.set('vary', [...request.vary].join(', '));
  },
};

/** Puts in the response what hints, caches and resolvers noted in the request's scope. */
export const notesPlugin: ApolloServerPlugin = { requestDidStart: async () => listener };
