import { type Environment, parseSettings, toError } from '@backline/service';
import { type DocumentNode, GraphQLError, type GraphQLFormattedError, type GraphQLSchema, parse } from 'graphql';
import { Admission } from '../admit/admission.ts';
import type { Admitted } from '../admit/admitted.ts';
import { limitBehind } from '../admit/limits.ts';
import { onThisThread } from '../admit/offload.ts';
import { limitSettings } from '../admit/settings.ts';
import { loadSupergraph } from '../apollo/load.ts';
import type { Rejection, Variables } from '../core/operation.ts';

export interface SupergraphInspector {
  schema: GraphQLSchema;
  /** Validates, prices and plans an operation as the gateway would. */
  check(query: string, variables?: Variables, operationName?: string): { errors: GraphQLError[]; cost?: number };
  /** The arguments, as "Type.field(argument:)", whose default the gateway would refuse. Each has a sentence that says why. */
  refusedDefaults(): { coordinate: string; message: string }[];
}

function toGraphQLError({ message, locations, path, extensions }: GraphQLFormattedError): GraphQLError {
  return Object.assign(new GraphQLError(message, { path, extensions }), { locations });
}

/** Loads a supergraph as the gateway would, with no port and no network. Rejects with the reason if it cannot. */
export async function inspectSupergraph(sdl: string, environment: Environment = {}): Promise<SupergraphInspector> {
  const limits = parseSettings(limitSettings, environment);
  const supergraph = await loadSupergraph(sdl);
  const admission = new Admission({
    supergraph,
    limits,
    megabytes: 0,
    isAllowed: () => true,
    work: onThisThread(supergraph, limits),
  });
  return {
    schema: supergraph.schema,
    refusedDefaults: () => admission.pricing.refusedDefaults(),
    check(text, variables = {}, operationName) {
      let document: DocumentNode;
      try {
        document = parse(text, { maxTokens: limits.MAX_TOKENS });
      } catch (thrown) {
        const error = thrown instanceof GraphQLError ? thrown : new GraphQLError(toError(thrown).message);
        return { errors: [limitBehind(error, limits) ?? error] };
      }
      const request = { hash: text, text, document, variables, operationName: operationName || undefined };
      // No work is sent to another thread, so the verdict is no promise.
      const verdict = admission.admit({ ...request, kind: 'parsed', registersQuery: false }, { canDefer: true }) as
        | Admitted
        | Rejection;
      return verdict.kind === 'rejected'
        ? { errors: verdict.errors.map(toGraphQLError) }
        : { errors: [], cost: verdict.cost };
    },
  };
}
