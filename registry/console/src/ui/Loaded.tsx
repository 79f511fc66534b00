import type { ReactNode } from 'react';
import type { SWRResponse } from 'swr';

export function Failure({ error }: { error: Error | undefined }): ReactNode {
  return (
    error && (
      <p role="alert" className="failure">
        {error.message}
      </p>
    )
  );
}

interface LoadedProps<Data, Part> {
  query: SWRResponse<Data, Error>;
  /** Null or undefined means that there is no such thing. */
  pick(data: Data): Part | null | undefined;
  missing?: string;
  children(part: Part): ReactNode;
}

/** A failure is said above whatever was loaded before it. */
export function Loaded<Data, Part>({ query, pick, missing, children }: LoadedProps<Data, Part>): ReactNode {
  const part = query.data && pick(query.data);
  return (
    <>
      <Failure error={query.error} />
      {part && children(part)}
      {!part && !query.error && (
        <p className="muted">{query.isLoading ? 'Loading…' : (missing ?? 'There is no such variant.')}</p>
      )}
    </>
  );
}
