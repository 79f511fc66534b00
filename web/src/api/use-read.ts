import type { OperationVariables, TypedDocumentNode } from '@apollo/client';
import { useApolloClient } from '@apollo/client/react';
import { useId, useState } from 'react';
import { type Trouble, useTrouble } from './troubles.ts';

interface Reader<Variables> extends Trouble {
  /** Resolves to whether it worked. */
  read(variables: Variables): Promise<boolean>;
}

/** Reads into the cache when told to, for other queries to show. The latest read is mended and said as any query is. */
export function useRead<Variables extends OperationVariables>(
  query: TypedDocumentNode<unknown, Variables>,
): Reader<Variables> {
  const client = useApolloClient();
  const reportKey = useId();
  const [latest, setLatest] = useState<Variables>();
  const [running, setRunning] = useState(0);

  const read = async (variables: Variables): Promise<boolean> => {
    setLatest(variables);
    setRunning((count) => count + 1);
    const { error } = await client.query({ query, variables, context: { reportKey, queryDeduplication: false } });
    setRunning((count) => count - 1);
    return !error;
  };
  return { ...useTrouble(reportKey, running > 0, async () => latest && read(latest)), read };
}
