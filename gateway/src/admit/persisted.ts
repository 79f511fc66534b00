import { PublicError, readTextFile, StartupError, toError } from '@backline/service';
import { type DocumentNode, Kind, parse, print, visit } from 'graphql';
import { z } from 'zod';
import { type ByteCache, byteCache, bytesOf } from '../core/byte-cache.ts';

const manifestShape = z.object({
  format: z.literal('apollo-persisted-query-manifest'),
  version: z.literal(1),
  operations: z.array(z.object({ id: z.string(), body: z.string() })),
});

interface Safelist {
  bodies: Map<string, string>;
  signatures: Set<string>;
}

/** Ignores layout, the order of definitions, and the `__typename` that a client's cache adds to each selection. */
function signatureOf(document: DocumentNode): string {
  const bare = visit(document, {
    SelectionSet(set) {
      const selections = set.selections.filter(
        (node) => node.kind !== Kind.FIELD || node.name.value !== '__typename' || node.alias,
      );
      return selections.length > 0 ? { ...set, selections } : undefined;
    },
  });
  return bare.definitions.map(print).sort().join('\n');
}

function readSafelist(file: string): Safelist {
  const text = readTextFile(file);
  try {
    const { operations } = manifestShape.parse(JSON.parse(text));
    return {
      bodies: new Map(operations.map(({ id, body }) => [id, body])),
      signatures: new Set(operations.map(({ body }) => signatureOf(parse(body)))),
    };
  } catch (error) {
    const [issue] = error instanceof z.ZodError ? error.issues : [];
    const reason = issue ? `${issue.path.join('.')}: ${issue.message}` : toError(error).message;
    throw new StartupError(
      `The setting SAFELIST must name a persisted query manifest, and ${file} is not one (${reason}).`,
    );
  }
}

export function notInSafelist(): PublicError {
  return new PublicError('PERSISTED_QUERY_NOT_IN_LIST', 'This operation is not in the safelist.');
}

/** Query texts by their hash: those that clients register or, with a safelist, only those listed. */
export class PersistedQueries {
  readonly registered: ByteCache<string>;
  readonly #safelist: Safelist | undefined;

  constructor(settings: { PERSISTED_QUERY_CACHE_MB: number; SAFELIST?: string | undefined }) {
    this.registered = byteCache(settings.PERSISTED_QUERY_CACHE_MB, bytesOf);
    this.#safelist = settings.SAFELIST === undefined ? undefined : readSafelist(settings.SAFELIST);
  }

  get isSafelisting(): boolean {
    return this.#safelist !== undefined;
  }

  allows(document: DocumentNode): boolean {
    return this.#safelist?.signatures.has(signatureOf(document)) ?? true;
  }

  get(hash: string): string | undefined {
    return (this.#safelist?.bodies ?? this.registered).get(hash);
  }

  register(hash: string, text: string): void {
    if (!this.#safelist) this.registered.set(hash, text);
  }
}
