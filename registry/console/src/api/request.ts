import { useState } from 'react';
import useSWR, { type SWRResponse, useSWRConfig } from 'swr';
import type { TypedDocumentString } from '../generated/graphql.ts';
import { storedKey } from './key.ts';

const REFRESH_MS = 5000;

export async function request<Data, Variables>(
  operation: TypedDocumentString<Data, Variables>,
  variables: Variables,
  key: string = storedKey() ?? '',
): Promise<Data> {
  if (!/^[ -~]*$/.test(key)) throw new Error('A key has only ASCII letters, digits and punctuation.');
  const response = await fetch('/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'x-api-key': key },
    body: JSON.stringify({ query: `${operation}`, variables }),
    signal: AbortSignal.timeout(30_000),
  }).catch(() => undefined);
  const body: { data?: Data; errors?: { message: string }[] } | undefined = await response
    ?.json()
    .catch(() => undefined);
  if (body?.data && !body.errors) return body.data;
  throw new Error(body?.errors?.[0]?.message ?? 'The registry does not answer.');
}

/** Asks again every few seconds while the page is in view, and keeps the last answer through a failure. */
export function useQuery<Data, Variables>(
  operation: TypedDocumentString<Data, Variables>,
  variables: NoInfer<Variables>,
): SWRResponse<Data, Error> {
  return useSWR([`${operation}`, variables], () => request(operation, variables), {
    refreshInterval: REFRESH_MS,
    keepPreviousData: true,
    errorRetryInterval: 1000,
  });
}

/** Runs one change at a time, and then reads everything again. */
export function useAction(): { run(action: () => Promise<unknown>): Promise<void>; isBusy: boolean; error?: Error } {
  const { mutate } = useSWRConfig();
  const [state, setState] = useState<{ isBusy: boolean; error?: Error }>({ isBusy: false });
  async function run(action: () => Promise<unknown>): Promise<void> {
    setState({ isBusy: true });
    const error = await action().then(
      () => undefined,
      (thrown: Error) => thrown,
    );
    await mutate(() => true);
    setState({ isBusy: false, error });
  }
  return { run, ...state };
}
