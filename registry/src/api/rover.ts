import { needsApproval, render, type Step } from '@backline/checks/report';
import { PublicError } from '@backline/service';
import { authorize, describeKey } from '../domain/access.ts';
import { mainGraphIn, requireVariant } from '../domain/refs.ts';
import type { GitContext } from '../store/tables.ts';
import type { StoredVersion, Variant } from '../store/variants.ts';
import { reportOf } from './checks.ts';
import { type Context, checkUrl } from './context.ts';
import type { Resolvers } from './endpoint.ts';
import type { Graph } from './variants.ts';

interface Target {
  graphVariant: string;
  name: string;
  dryRun?: boolean;
  gitContext?: GitContext | null;
}

interface PublishInput extends Target {
  url?: string | null;
  activePartialSchema: { sdl?: string | null };
}

/** Rover exits 0 for a refusal in the result's `errors`, and 1 for a GraphQL error, so a refusal is thrown. */
async function take(
  step: Step,
  graph: Graph,
  { graphVariant, dryRun, gitContext: git }: Target,
  context: Context,
): Promise<object> {
  const { key, publisher, store } = context;
  const { result, check } = await publisher.submit({
    key,
    ref: `${graph.id}@${graphVariant}`,
    steps: [step],
    git,
    dryRun,
  });
  const report = reportOf(check, context);
  if (result === 'refused') {
    // What is safe would bury the cause.
    const causes = render(report, 'text', needsApproval);
    throw new PublicError('BAD_USER_INPUT', `The check failed, so ${check.ref} is as it was.\n\n${causes}`, {
      check: check.id,
    });
  }
  const [base] = await store.variants.versions(check.steps.map(({ baseId }) => baseId));
  const url = checkUrl(check, context);
  return {
    errors: [],
    updatedGateway: result === 'replaced' && check.changesSupergraph,
    wasCreated: !base?.sdl,
    wasUpdated: result === 'replaced' && Boolean(base?.sdl),
    compositionConfig: { schemaHash: (await store.variants.find(check.ref))?.supergraphHash ?? '' },
    launchUrl: url,
    launchCliCopy: `Its check is at ${url}`,
  };
}

/** What Rover reads and publishes. Its checks and safelists have files of their own. */
export const rover: Resolvers<Context> = {
  Query: {
    frontendUrlRoot: (_root, _given, { publicUrl }) => publicUrl,
    me: async (_root, _given, { store }) => ({ __typename: 'Graph', id: await mainGraphIn(store.variants) }),
    async variant(_root, { ref }: { ref: string }, { key, store }) {
      authorize(key, 'read or check schemas');
      return { __typename: 'GraphVariant', ...(await requireVariant(store.variants, ref)) };
    },
  },
  Mutation: { graph: (_root, graph: Graph) => graph },
  Graph: {
    // `rover config whoami` has no other place for the key's name.
    title: ({ id }: Graph, _given, { key }) => `${id}, as ${describeKey(key)}`,
    asActor: () => ({ type: 'GRAPH' }),
  },
  GraphVariant: {
    async latestPublication({ ref }: Variant, _given, { store, thread }) {
      const { supergraph } = await store.variants.supergraphOf(ref);
      return { schema: { document: await thread.run('clientSchema', supergraph) } };
    },
    async latestApprovedLaunch({ ref }: Variant, _given, { store }) {
      const { supergraph } = await store.variants.supergraphOf(ref);
      return { build: { result: { __typename: 'BuildSuccess', coreSchema: { coreDocument: supergraph } } } };
    },
  },
  SubgraphVersion: { activePartialSchema: ({ sdl }: StoredVersion) => ({ sdl: sdl ?? '' }) },
  GraphMutation: {
    publishSubgraph(graph: Graph, given: PublishInput, context) {
      const { name, url, activePartialSchema } = given;
      return take(
        { kind: 'publish', name, url: url ?? undefined, sdl: activePartialSchema.sdl ?? '' },
        graph,
        given,
        context,
      );
    },
    removeImplementingServiceAndTriggerComposition: (graph: Graph, given: Target, context) =>
      take({ kind: 'remove', name: given.name }, graph, given, context),
  },
};
