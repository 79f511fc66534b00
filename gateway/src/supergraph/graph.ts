import type { GraphQLFormattedError } from 'graphql';
import { Admission } from '../admit/admission.ts';
import type { Admitted } from '../admit/admitted.ts';
import { limitBehind } from '../admit/limits.ts';
import { Offload } from '../admit/offload.ts';
import { notInSafelist, type PersistedQueries } from '../admit/persisted.ts';
import { loadSupergraph } from '../apollo/load.ts';
import { type Protocol, startProtocol } from '../apollo/protocol.ts';
import { INTERNAL_ERROR } from '../core/errors.ts';
import type { SubgraphEndpoint } from '../core/fetch.ts';
import type { AdmitOptions, ParsedRequest, Rejection } from '../core/operation.ts';
import { rejection } from '../core/rejection.ts';
import type { EngineRuntime } from './settings.ts';

/** One version of the supergraph, ready to serve. A request keeps the version it began with, whatever is loaded meanwhile. */
export interface Graph<Subgraphs> extends Protocol {
  subgraphs: Subgraphs;
  admit(request: ParsedRequest, options: AdmitOptions): Promise<Admitted | Rejection>;
}

export interface LoadedGraph<Subgraphs> extends Graph<Subgraphs> {
  admission: Admission;
  close(): Promise<void>;
}

export interface GraphOptions<Subgraphs> {
  runtime: EngineRuntime;
  persisted: PersistedQueries;
  /** Opens the way to a supergraph's subgraphs, or throws a `StartupError` to refuse it. */
  connect(endpoints: SubgraphEndpoint[]): Subgraphs;
}

export async function loadGraph<Subgraphs>(
  sdl: string,
  options: GraphOptions<Subgraphs>,
): Promise<LoadedGraph<Subgraphs>> {
  const { runtime, persisted, connect } = options;
  const { settings, logger } = runtime;
  const supergraph = await loadSupergraph(sdl);
  const subgraphs = connect(supergraph.endpoints);
  const work = new Offload(supergraph, settings);
  const admission = new Admission({
    supergraph,
    limits: settings,
    megabytes: settings.OPERATION_CACHE_MB,
    isAllowed: (document) => persisted.allows(document),
    work,
  });

  function explainError(error: GraphQLFormattedError): GraphQLFormattedError | undefined {
    const code = error.extensions?.code;
    if (code === 'GRAPHQL_PARSE_FAILED') return limitBehind(error, settings)?.toJSON();
    return code === 'PERSISTED_QUERY_NOT_FOUND' && persisted.isSafelisting ? notInSafelist().toJSON() : undefined;
  }
  const protocol = await startProtocol({
    schema: supergraph.schema,
    logger,
    persisted,
    explainError,
    maxTokens: settings.MAX_TOKENS,
    knownDocument: (hash) => admission.cache.get(hash)?.document,
  });

  return {
    ...protocol,
    subgraphs,
    admission,
    async admit(request, admitOptions) {
      try {
        return await admission.admit(request, admitOptions);
      } catch (err) {
        logger.error({ err }, 'An operation could not be planned');
        return rejection([INTERNAL_ERROR], 500);
      }
    },
    close: () => work.stop(),
  };
}
