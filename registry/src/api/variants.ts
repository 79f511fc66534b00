import { hash } from 'node:crypto';
import { authorize } from '../domain/access.ts';
import { graphOf, graphsIn, variantOf } from '../domain/refs.ts';
import type { Gateway } from '../store/gateways.ts';
import type { Publication, StoredVersion, Variant } from '../store/variants.ts';
import { type Page, page } from './arguments.ts';
import type { Context } from './context.ts';
import { diffOf } from './diff.ts';
import type { Resolvers } from './endpoint.ts';

export interface Graph {
  id: string;
}

async function graphsFor({ key, store }: Context): Promise<Graph[]> {
  authorize(key, 'read or check schemas');
  return (await graphsIn(store.variants)).map((id) => ({ id }));
}

/** Any key can get at a graph through `me`, so the way from there to its variants is guarded too. */
export async function variantsOf({ id }: Graph, { key, store }: Context): Promise<Variant[]> {
  authorize(key, 'read or check schemas');
  return (await store.variants.all()).filter(({ ref }) => graphOf(ref) === id);
}

async function subgraphsOf({ ref }: Variant, { store }: Context, areLive = true): Promise<StoredVersion[]> {
  return (await store.variants.latestVersions(ref)).filter(({ sdl }) => (sdl !== null) === areLive);
}

export const variants: Resolvers<Context> = {
  Query: {
    graphs: (_root, _given, context) => graphsFor(context),
    graph: async (_root, { id }: Graph, context) => (await graphsFor(context)).find((graph) => graph.id === id),
  },
  Graph: {
    variants: (graph: Graph, _given, context) => variantsOf(graph, context),
    variant: async (graph: Graph, { name }: { name: string }, context) =>
      (await variantsOf(graph, context)).find(({ ref }) => variantOf(ref) === name),
  },
  GraphVariant: {
    name: ({ ref }: Variant) => variantOf(ref),
    supergraph: async ({ ref }: Variant, _given, { store }) => (await store.variants.supergraphOf(ref)).supergraph,
    subgraphs: (variant: Variant, _given, context) => subgraphsOf(variant, context),
    removedSubgraphs: (variant: Variant, _given, context) => subgraphsOf(variant, context, false),
    subgraph: async (variant: Variant, given: { name: string }, context) =>
      (await subgraphsOf(variant, context)).find(({ name }) => name === given.name),
    publications: ({ ref }: Variant, given: Page, { store }) => store.variants.publications(ref, page(given)),
    gateways: async ({ ref, supergraphHash }: Variant, _given, { store }) =>
      (await store.gateways.recent(ref)).map((one) => ({ ...one, isCurrent: one.supergraphHash === supergraphHash })),
  },
  SubgraphVersion: {
    hash: ({ sdl }: StoredVersion) => (sdl === null ? null : hash('sha256', sdl).slice(0, 12)),
    diff: async (version: StoredVersion, _given, { store }) =>
      diffOf(version.name, (await store.variants.neighbourOf(version, '<'))?.sdl, version.sdl),
    isLive: async (version: StoredVersion, _given, { store }) => !(await store.variants.neighbourOf(version, '>')),
    earlier: ({ earlierIds }: StoredVersion, given: Page, { store }) =>
      store.variants.versions(earlierIds.slice(0, page(given).first)),
    publication: ({ publicationId: id }: StoredVersion, _given, { store }) => store.variants.publication({ id }),
  },
  Publication: {
    versions: ({ id }: Publication, _given, { store }) => store.variants.versionsIn(id),
    check: ({ checkId }: Publication, _given, { store }) => store.checks.find(checkId),
  },
  Gateway: {
    publication: ({ ref, supergraphHash }: Gateway, _given, { store }) =>
      supergraphHash ? store.variants.publication({ ref, supergraphHash }) : null,
  },
};
