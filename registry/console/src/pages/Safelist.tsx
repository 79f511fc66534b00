import type { ReactNode } from 'react';
import { useQuery } from '../api/request.ts';
import { useVariant } from '../api/variant.ts';
import { SafelistDocument } from '../generated/graphql.ts';
import { Code } from '../ui/Code.tsx';
import { Search, useFilter } from '../ui/filters.tsx';
import { Ago, plural } from '../ui/format.tsx';
import { Loaded } from '../ui/Loaded.tsx';

export function Safelist(): ReactNode {
  const search = useFilter('q');
  const query = useQuery(SafelistDocument, { ...useVariant().where, search: search[0] || null });
  return (
    <Loaded query={query} pick={({ graph }) => graph?.variant}>
      {({ safelist, safelistSize }) => (
        <>
          <h1>Safelist</h1>
          <p>
            Checks protect these, and clients may send their ids. Showing {safelist.length} of{' '}
            {plural(safelistSize, 'operation')}.
          </p>
          <div className="filters">
            <Search label="Name or id" filter={search} />
          </div>
          {safelist.map(({ id, name, body, author, createdAt }) => (
            <details key={id}>
              <summary>{name}</summary>
              <p className="muted">
                <code>{id}</code>, by {author}, <Ago time={createdAt} />
              </p>
              <Code>{body}</Code>
            </details>
          ))}
        </>
      )}
    </Loaded>
  );
}
