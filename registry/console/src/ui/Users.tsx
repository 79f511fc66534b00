import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useVariant } from '../api/variant.ts';
import type { UsageFragment } from '../generated/graphql.ts';
import { Ago, clientName, count, operationName, plural } from './format.tsx';
import { Table } from './Table.tsx';

/** The clients and the safelisted operations that use something. */
export function Users({ of, usage }: { of: string; usage: UsageFragment }): ReactNode {
  const { path } = useVariant();
  const { clients, safelisted, safelistedCount } = usage;
  return (
    <>
      <Table
        label={`Clients that use ${of}`}
        rows={clients}
        keyOf={({ name }) => name}
        empty="No client has used it lately."
        columns={{
          Client: ({ name }) => clientName(name),
          Versions: ({ versions }) => versions.filter(Boolean).join(', '),
          Requests: ({ requests }) => count(requests),
          'Last used': ({ lastUsedAt }) => <Ago time={lastUsedAt} />,
          Operations: ({ operations, operationCount }) => (
            <span className="spaced">
              {operations.map(({ id, name }) => (
                <Link key={id} href={path('operations', id)}>
                  {operationName(name)}
                </Link>
              ))}
              {operationCount > operations.length && `and ${count(operationCount - operations.length)} more`}
            </span>
          ),
        }}
      />
      {safelistedCount > 0 && (
        <p>
          It is in {plural(safelistedCount, 'safelisted operation')}: {safelisted.join(', ')}
          {safelistedCount > safelisted.length && '…'}
        </p>
      )}
    </>
  );
}
