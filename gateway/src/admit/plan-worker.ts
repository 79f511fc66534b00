import { type DocumentNode, type GraphQLSchema, parse, separateOperations } from 'graphql';
import { LRUCache } from 'lru-cache';
import { buildApiSchema } from '../apollo/api-schema.ts';
import { detachText } from '../apollo/graphql-js.ts';
import { Planner } from '../apollo/planner.ts';
import type { Variables } from '../core/operation.ts';
import { signatureOf } from '../usage/signature.ts';
import { within } from './deadline.ts';
import { introspect } from './introspection.ts';
import type { Limits } from './settings.ts';
import { serve } from './thread.ts';
import { checkRules } from './validation.ts';

interface Prepared {
  schema: GraphQLSchema;
  planner: Planner;
}

/** A supergraph's texts in shared memory, which a message does not copy. */
export interface SharedSupergraph {
  id: string;
  sdl: Uint8Array;
  apiSdl: Uint8Array;
}

/** Each job brings its supergraph, so a thread that has just started can take any. */
export interface Job {
  supergraph: SharedSupergraph;
  limits: Limits;
  name: keyof Jobs;
  given: unknown[];
  /** A job that is stopped at this deadline has no result. */
  timeoutMs: number;
}

export type Jobs = ReturnType<typeof jobsFor>;

function documentOf(text: string): DocumentNode {
  const document = parse(text);
  detachText(document);
  return document;
}

/** The work whose time can grow faster than its input. */
function jobsFor({ schema, planner }: Prepared, limits: Limits) {
  return {
    prepare: () => true,
    validate: (text: string) => checkRules(schema, documentOf(text), limits),
    sign: (text: string, name: string | undefined) => signatureOf(schema, documentOf(text), name),
    /** As JSON, which is the quickest way for a large answer to cross, and shows how large it is. */
    introspect(text: string, name: string | undefined, values: Variables) {
      const document = separateOperations(documentOf(text))[name ?? ''] as DocumentNode;
      return JSON.stringify(introspect(schema, document, values));
    },
    plan: (operation: string, labels: readonly string[]) => planner.plan(operation, labels),
  };
}

/** For the supergraph in use, and the one that is about to replace it. */
const known = new LRUCache<string, Prepared>({ max: 2 });

function preparedFrom({ sdl, apiSdl }: SharedSupergraph): Prepared {
  const decoder = new TextDecoder();
  return { schema: buildApiSchema(decoder.decode(apiSdl)), planner: new Planner(decoder.decode(sdl)) };
}

serve(({ supergraph, limits, name, given, timeoutMs }: Job) => {
  const prepared = known.get(supergraph.id) ?? preparedFrom(supergraph);
  known.set(supergraph.id, prepared);
  const job = jobsFor(prepared, limits)[name] as (...given: unknown[]) => unknown;
  return within(timeoutMs, () => job(...given));
});
