import type { FormattedExecutionResult } from 'graphql';

export type Query = <Data = Record<string, unknown>>(
  text: string,
  variables?: Record<string, unknown>,
  headers?: Record<string, string>,
) => Promise<FormattedExecutionResult<Data>>;

/** POSTs operations to `url`, and resolves to each response's body whatever its status. */
export function queryAt(url: string): Query {
  return async <Data>(query: string, variables?: Record<string, unknown>, headers?: Record<string, string>) => {
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify({ query, variables }),
    });
    return (await response.json()) as FormattedExecutionResult<Data>;
  };
}
