import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useQuery } from '../api/request.ts';
import { useVariant } from '../api/variant.ts';
import { OperationDocument, type OperationOrder, OperationsDocument } from '../generated/graphql.ts';
import { Code } from '../ui/Code.tsx';
import { Choice, Search, useFilter } from '../ui/filters.tsx';
import { Ago, clientName, count, duration, operationName, share } from '../ui/format.tsx';
import { Loaded } from '../ui/Loaded.tsx';
import { Bar, Table } from '../ui/Table.tsx';
import { Plots, Totals } from '../ui/Traffic.tsx';

const ORDERS: [OperationOrder, string][] = [
  ['REQUESTS', 'Busiest'],
  ['SLOWEST', 'Slowest'],
  ['ERRORS', 'Most errors'],
  ['TOTAL_TIME', 'Most time in all'],
];
const PERIODS: [string, string][] = [
  ['24', '24 hours'],
  ['168', '7 days'],
  ['720', '30 days'],
];

export function Operations(): ReactNode {
  const { where, path } = useVariant();
  const [search, client] = [useFilter('q'), useFilter('client')];
  const [order, hours] = [useFilter('order', 'REQUESTS'), useFilter('hours', '24')];
  const query = useQuery(OperationsDocument, {
    ...where,
    hours: Number(hours[0]) || 24,
    order: ORDERS.find(([value]) => value === order[0])?.[0] ?? 'REQUESTS',
    // A client's name may be empty, so in the address it follows an equals sign.
    client: client[0] ? client[0].slice(1) : null,
    search: search[0] || null,
  });
  return (
    <Loaded query={query} pick={({ graph }) => graph?.variant}>
      {({ clients, timeline, operations }) => {
        const mostOf = (measure: 'requests' | 'meanMs'): number =>
          Math.max(0, ...operations.map(({ stats }) => stats[measure] ?? 0));
        const names = clients.map(({ name }): [string, string] => [`=${name}`, clientName(name)]);
        return (
          <>
            <h1>Operations</h1>
            <div className="filters">
              <Search label="Name" filter={search} />
              <Choice label="Client" filter={client} options={[['', 'Any'], ...names]} />
              <Choice label="Period" filter={hours} options={PERIODS} />
              <Choice label="Order" filter={order} options={ORDERS} />
            </div>
            <Plots points={timeline} />
            <Table
              label="Operations"
              rows={operations}
              keyOf={({ id }) => id}
              empty="No operation matches."
              columns={{
                Operation: ({ id, name }) => <Link href={path('operations', id)}>{operationName(name)}</Link>,
                Requests: ({ stats }) => (
                  <Bar value={stats.requests} most={mostOf('requests')}>
                    {count(stats.requests)}
                  </Bar>
                ),
                'With errors': ({ stats }) => (
                  <span className={stats.errors > 0 ? 'bad' : ''}>{share(stats.errors, stats.requests)}</span>
                ),
                Mean: ({ stats }) => (
                  <Bar value={stats.meanMs ?? 0} most={mostOf('meanMs')}>
                    {duration(stats.meanMs)}
                  </Bar>
                ),
                '95th percentile': ({ stats }) => duration(stats.p95Ms),
              }}
            />
          </>
        );
      }}
    </Loaded>
  );
}

export function Operation({ id }: { id: string }): ReactNode {
  const { where } = useVariant();
  return (
    <Loaded
      query={useQuery(OperationDocument, { ...where, id })}
      pick={({ graph }) =>
        graph?.variant?.operation && { ...graph.variant.operation, timeline: graph.variant.timeline }
      }
      missing="Nobody has sent this operation in the last 7 days."
    >
      {({ name, signature, clients, lastUsedAt, stats, timeline }) => (
        <>
          <h1>{operationName(name)}</h1>
          <p>
            Sent by {clients.map(clientName).join(', ')}, and last <Ago time={lastUsedAt} />.
          </p>
          <h2>The last 7 days</h2>
          <Totals stats={stats} />
          <Plots points={timeline} />
          <h2>Its text, without literals or aliases</h2>
          <Code>{signature}</Code>
        </>
      )}
    </Loaded>
  );
}
