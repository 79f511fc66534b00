import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useQuery } from '../api/request.ts';
import { useVariant } from '../api/variant.ts';
import { OverviewDocument, SubgraphDocument } from '../generated/graphql.ts';
import { Code } from '../ui/Code.tsx';
import { Ago, Badge, clientName, count, duration, share } from '../ui/format.tsx';
import { Loaded } from '../ui/Loaded.tsx';
import { Bar, Table } from '../ui/Table.tsx';
import { Plots, Totals } from '../ui/Traffic.tsx';

export function Overview(): ReactNode {
  const { ref, where, path } = useVariant();
  return (
    <Loaded query={useQuery(OverviewDocument, where)} pick={({ graph }) => graph?.variant}>
      {({ subgraphs, gateways, stats, timeline, clients }) => (
        <>
          <h1>{ref}</h1>
          <h2>Published</h2>
          <Table
            label="Subgraphs"
            rows={subgraphs}
            keyOf={({ name }) => name}
            empty="No subgraph is published."
            columns={{
              Subgraph: ({ name }) => <Link href={path('subgraphs', name)}>{name}</Link>,
              Address: ({ url }) => url,
              Schema: ({ hash }) => <code>{hash}</code>,
              Since: ({ updatedAt }) => <Ago time={updatedAt} />,
              By: ({ publication }) => publication.author,
              Commit: ({ publication }) => <code>{publication.git.commit?.slice(0, 7)}</code>,
            }}
          />
          <h2>Gateways</h2>
          <Table
            label="Gateways"
            rows={gateways}
            keyOf={({ name }) => name}
            empty="No gateway has polled in the last five minutes."
            columns={{
              Gateway: ({ name }) => name,
              Runs: ({ isCurrent, supergraphHash }) =>
                isCurrent ? (
                  <Badge tone="good">what is published</Badge>
                ) : (
                  <Badge tone="warn">{supergraphHash ? 'an earlier supergraph' : 'nothing yet'}</Badge>
                ),
              'Last poll': ({ lastSeenAt }) => <Ago time={lastSeenAt} />,
            }}
          />
          <h2>The last 24 hours</h2>
          <Totals stats={stats} />
          <Plots points={timeline} />
          <Table
            label="Clients"
            rows={clients}
            keyOf={({ name }) => name}
            empty=""
            columns={{
              Client: ({ name }) => (
                <Link href={`${path('operations')}?${new URLSearchParams({ client: `=${name}` })}`}>
                  {clientName(name)}
                </Link>
              ),
              Versions: ({ versions }) => versions.filter(Boolean).join(', '),
              Requests: (client) => (
                <Bar value={client.stats.requests} most={clients[0]?.stats.requests ?? 0}>
                  {count(client.stats.requests)}
                </Bar>
              ),
              'With errors': (client) => share(client.stats.errors, client.stats.requests),
              '95th percentile': (client) => duration(client.stats.p95Ms),
            }}
          />
        </>
      )}
    </Loaded>
  );
}

export function Subgraph({ name }: { name: string }): ReactNode {
  const { where, path } = useVariant();
  const query = useQuery(SubgraphDocument, { ...where, name });
  return (
    <Loaded query={query} pick={({ graph }) => graph?.variant?.subgraph} missing="No such subgraph is published.">
      {({ url, sdl, updatedAt }) => (
        <>
          <h1>{name}</h1>
          <p>
            At {url}, published <Ago time={updatedAt} />.{' '}
            <Link href={`${path('history')}?${new URLSearchParams({ subgraph: name })}`}>Its history</Link>
          </p>
          <Code>{sdl ?? ''}</Code>
        </>
      )}
    </Loaded>
  );
}
