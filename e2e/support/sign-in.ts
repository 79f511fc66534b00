import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { TestStack } from './stack.ts';

const LOG_WAIT_MS = 30_000;

export interface Account {
  id: string;
  email: string;
  token: string;
  /** For `stack.query`, or a WebSocket's connection parameters. */
  headers: { authorization: string };
}

type SignInStack = Pick<TestStack, 'query' | 'logs'>;

async function ask<Data>(stack: SignInStack, ...request: Parameters<TestStack['query']>): Promise<Data> {
  const { data, errors } = await stack.query<Data>(...request);
  if (errors || !data) throw new Error(`Could not sign in: ${JSON.stringify(errors)}`);
  return data;
}

/** Asks for a sign-in link, and reads it from the log of a stack that has no SMTP_URL. */
export async function requestLink(stack: SignInStack, email: string): Promise<URL> {
  const seen = stack.logs.length;
  const logged = (): unknown =>
    stack.logs.slice(seen).find((entry) => entry.event === 'sign-in-link' && entry.email === email.toLowerCase())?.link;
  await ask(stack, 'mutation ($email: String!) { sendShortLivedToken(email: $email) }', { email });
  const deadline = Date.now() + LOG_WAIT_MS;
  while (!logged()) {
    if (Date.now() > deadline) throw new Error(`No sign-in link for ${email} was logged.`);
    await sleep(5);
  }
  return new URL(String(logged()));
}

/** Signs in as a client does, by default to a new account. A stack allows one client 30 of these in 15 minutes. */
export async function signIn(stack: SignInStack, email = `${randomUUID()}@example.com`): Promise<Account> {
  const link = await requestLink(stack, email);
  const { token } = await ask<{ token: string }>(
    stack,
    'mutation ($token: String!) { token: createLongLivedToken(token: $token) }',
    { token: link.searchParams.get('token') },
  );
  const headers = { authorization: `Bearer ${token}` };
  const { me } = await ask<{ me: { id: string } }>(stack, '{ me { id } }', {}, headers);
  return { id: me.id, email, token, headers };
}
