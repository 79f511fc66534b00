import { type DocumentNode, parse, separateOperations } from 'graphql';
import { detachText } from '../apollo/graphql-js.ts';
import { type Supergraph, sdlOf } from '../apollo/load.ts';
import type { Planner } from '../apollo/planner.ts';
import type { Variables } from '../core/operation.ts';
import { signatureOf } from '../usage/signature.ts';
import { introspect } from './introspection.ts';
import type { Limits } from './settings.ts';
import { checkRules } from './validation.ts';

function documentOf(text: string): DocumentNode {
  const document = parse(text);
  detachText(document);
  return document;
}

/** The work whose time can grow faster than its input, which is therefore done on another thread. */
export function jobsFor({ schema, ...facts }: Supergraph, planner: Planner, limits: Limits) {
  return {
    describe: () => ({ ...facts, apiSdl: sdlOf(schema) }),
    validate: (text: string) => checkRules(schema, documentOf(text), limits),
    sign: (text: string, name: string | undefined) => signatureOf(schema, documentOf(text), name),
    /** As JSON, which is the quickest way for a large answer to cross, and shows how large it is. */
    introspect(text: string, name: string | undefined, values: Variables) {
      return JSON.stringify(
        introspect(schema, separateOperations(documentOf(text))[name ?? ''] as DocumentNode, values),
      );
    },
    plan: (operation: string, labels: readonly string[]) => planner.plan(operation, labels),
  };
}

export type Jobs = ReturnType<typeof jobsFor>;

/** Each job names its supergraph, so a thread that has just started can take any. */
export interface Job {
  sdl: string;
  limits: Limits;
  name: keyof Jobs;
  given: unknown[];
  timeoutMs: number;
}

/** The result is undefined if the job was stopped at its deadline. */
export type Reply = { result: unknown } | { error: unknown };
