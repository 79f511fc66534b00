import type { Graph, Traffic } from '@backline/checks';
import { liveSubgraphs } from '@backline/checks/report';
import { toVersion } from '../domain/publisher.ts';
import { trafficOf } from '../domain/traffic.ts';
import type { Filter, Ranking } from '../store/usage-reader.ts';
import type { Variant } from '../store/variants.ts';
import { meanOf, percentileOf } from '../usage/latency.ts';
import type { Counts } from '../usage/report.ts';
import { page, period } from './arguments.ts';
import type { Context } from './context.ts';
import type { Resolvers } from './endpoint.ts';

type Given = Omit<Filter, 'ref'>;

const filterOf = ({ ref }: Variant, given: Given): Filter => ({ ...period(given), ref });

async function graphInUse({ ref }: Variant, given: Given, { store }: Context): Promise<[Graph, Traffic]> {
  const traffic = await trafficOf(store, ref, period(given));
  const { supergraph = '', latest } = await store.variants.snapshot(ref);
  return [
    { supergraph, subgraphs: liveSubgraphs(new Map(latest.map((one) => [one.name, [toVersion(one)]]))) },
    traffic,
  ];
}

const ownStats = { stats: (counts: Counts) => counts };

export const usage: Resolvers<Context> = {
  GraphVariant: {
    elements: async (variant: Variant, given: Given, context) =>
      context.thread.run('inventory', ...(await graphInUse(variant, given, context))),
    usageOf: async (variant: Variant, given: Given & { coordinate: string }, context) =>
      context.thread.run('usageOf', ...(await graphInUse(variant, given, context)), given.coordinate),
    stats: (variant: Variant, given: Given, { store }) => store.usage.total(filterOf(variant, given)),
    timeline: (variant: Variant, given: Given, { store }) => store.usage.timeline(filterOf(variant, given)),
    clients: (variant: Variant, given: Given, { store }) => store.usage.clients(filterOf(variant, given)),
    operations: (variant: Variant, given: Given & Ranking, { store }) =>
      store.usage.operations(filterOf(variant, given), page(given)),
    async operation(variant: Variant, { id, hours }: Given & { id: string }, { store }) {
      const found = await store.usage.operations(filterOf(variant, { hours, operation: id }), {
        order: 'REQUESTS',
        first: 1,
      });
      return found.find((operation) => operation.id === id);
    },
  },
  Client: ownStats,
  Operation: ownStats,
  TimelinePoint: ownStats,
  Stats: {
    meanMs: (counts: Counts) => meanOf(counts),
    p50Ms: (counts: Counts) => percentileOf(counts, 0.5),
    p95Ms: (counts: Counts) => percentileOf(counts, 0.95),
    p99Ms: (counts: Counts) => percentileOf(counts, 0.99),
  },
};
