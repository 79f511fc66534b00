import { request } from 'undici';
import type { Answer, Operation } from '../../packages/cli/src/smoke/answer.ts';

export * from '../../packages/cli/src/smoke/answer.ts';

export type Ask = (operation: Operation, signal?: AbortSignal) => Promise<Answer>;

/** With `client`, it asks as a proxy would for that one of many clients. */
export function askAt(url: string, client?: number): Ask {
  const address = client === undefined ? undefined : `10.${client >> 16}.${(client >> 8) & 255}.${client & 255}`;
  const headers = { 'content-type': 'application/json', accept: 'application/json', 'x-forwarded-for': address };
  return async ({ query, variables }, signal) => {
    const { body } = await request(url, {
      method: 'POST',
      headers,
      body: JSON.stringify({ query, variables }),
      signal,
    });
    return (await body.json()) as Answer;
  };
}
