import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useQuery } from '../api/request.ts';
import { useVariant } from '../api/variant.ts';
import { ElementsDocument, ElementUsageDocument } from '../generated/graphql.ts';
import { Choice, Search, useFilter } from '../ui/filters.tsx';
import { Badge, count } from '../ui/format.tsx';
import { Loaded } from '../ui/Loaded.tsx';
import { Bar, Table } from '../ui/Table.tsx';
import { Users } from '../ui/Users.tsx';

const MOST_ROWS = 200;

function Owners({ names }: { names: readonly string[] }): ReactNode {
  const { path } = useVariant();
  return (
    <span className="spaced">
      {names.map((name) => (
        <Link key={name} href={path('subgraphs', name)}>
          {name}
        </Link>
      ))}
    </span>
  );
}

export function Schema(): ReactNode {
  const { where, path } = useVariant();
  const [search, owner] = [useFilter('q'), useFilter('owner')];
  return (
    <Loaded query={useQuery(ElementsDocument, where)} pick={({ graph }) => graph?.variant?.elements}>
      {(elements) => {
        const owners = [...new Set(elements.flatMap(({ subgraphs }) => subgraphs))].sort();
        const found = elements
          .filter(({ coordinate }) => coordinate.toLowerCase().includes(search[0].trim().toLowerCase()))
          .filter(({ subgraphs }) => !owner[0] || subgraphs.includes(owner[0]));
        const most = found.reduce((sofar, { requests }) => Math.max(sofar, requests), 0);
        return (
          <>
            <h1>Schema</h1>
            <div className="filters">
              <Search label="Type or field" filter={search} />
              <Choice
                label="Owner"
                filter={owner}
                options={[['', 'Any'], ...owners.map((name): [string, string] => [name, name])]}
              />
            </div>
            <Table
              label="Types and fields"
              rows={found.slice(0, MOST_ROWS)}
              keyOf={({ coordinate }) => coordinate}
              empty="Nothing matches."
              columns={{
                Name: ({ coordinate, deprecationReason }) => (
                  <>
                    <Link href={path('schema', coordinate)}>{coordinate}</Link>{' '}
                    {deprecationReason !== null && <Badge tone="warn">deprecated</Badge>}
                  </>
                ),
                Type: ({ type, kind }) => (type ? <code>{type}</code> : kind),
                Owners: ({ subgraphs }) => <Owners names={subgraphs} />,
                'Requests in 7 days': ({ requests }) => (
                  <Bar value={requests} most={most}>
                    {count(requests)}
                  </Bar>
                ),
                Clients: ({ clientCount, isSafelisted }) => `${clientCount}${isSafelisted ? ', and the safelist' : ''}`,
              }}
            />
            {found.length > MOST_ROWS && (
              <p className="muted">Search to see the other {count(found.length - MOST_ROWS)}.</p>
            )}
          </>
        );
      }}
    </Loaded>
  );
}

export function Element({ coordinate }: { coordinate: string }): ReactNode {
  const { where } = useVariant();
  const usage = useQuery(ElementUsageDocument, { ...where, coordinate });
  return (
    <Loaded
      query={useQuery(ElementsDocument, where)}
      pick={({ graph }) => graph?.variant?.elements.find((element) => element.coordinate === coordinate)}
      missing="The schema has no such type or field."
    >
      {({ type, description, deprecationReason, subgraphs }) => (
        <>
          <h1>
            {coordinate}
            {type && <span className="muted">: {type}</span>}
          </h1>
          <p className="prose">{description}</p>
          {deprecationReason !== null && <p>Deprecated: {deprecationReason}</p>}
          <p>
            Owned by <Owners names={subgraphs} />
          </p>
          <h2>Used in the last 7 days</h2>
          <Loaded query={usage} pick={({ graph }) => graph?.variant?.usageOf}>
            {(found) => <Users of={coordinate} usage={found} />}
          </Loaded>
        </>
      )}
    </Loaded>
  );
}
