import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useQuery } from '../api/request.ts';
import { useVariant } from '../api/variant.ts';
import { ChecksDocument } from '../generated/graphql.ts';
import { PAGE_SIZE, Pages, useFilter } from '../ui/filters.tsx';
import { Ago, Badge } from '../ui/format.tsx';
import { Loaded } from '../ui/Loaded.tsx';
import { Table } from '../ui/Table.tsx';

export function Checks(): ReactNode {
  const [after] = useFilter('after');
  const query = useQuery(ChecksDocument, { ...useVariant().where, first: PAGE_SIZE, after: after || null });
  return (
    <Loaded query={query} pick={({ graph }) => graph?.variant?.checks}>
      {(checks) => (
        <>
          <h1>Checks</h1>
          <Table
            label="Checks"
            rows={checks}
            keyOf={({ id }) => id}
            empty="There are no more checks."
            columns={{
              Of: ({ id, steps }) => (
                <Link href={`/checks/${id}`}>{steps.map(({ subgraph }) => subgraph).join(', ')}</Link>
              ),
              Result: ({ passed }) => <Badge tone={passed ? 'good' : 'bad'}>{passed ? 'passed' : 'failed'}</Badge>,
              For: ({ isDryRun }) => (isDryRun ? 'a check' : 'a publish'),
              When: ({ createdAt }) => <Ago time={createdAt} />,
              By: ({ author }) => author,
              Commit: ({ git }) => <code>{[git.branch, git.commit?.slice(0, 7)].filter(Boolean).join(' ')}</code>,
            }}
          />
          <Pages rows={checks} />
        </>
      )}
    </Loaded>
  );
}
