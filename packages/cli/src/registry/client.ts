import { type Environment, parseSettings, StartupError, setting, toError } from '@backline/service';
import type { FormattedExecutionResult } from 'graphql';

const TIMEOUT_MS = 300_000;
const DEFAULT_GRAPH = 'backline';

/** Where a registry answers GraphQL, and a key for it. */
export interface RegistryAccess {
  url: string;
  key: string;
}

/** From Rover's own settings. */
export function registryIn(environment: Environment): RegistryAccess {
  const shape = { APOLLO_REGISTRY_URL: setting.url(), APOLLO_KEY: setting.secret() };
  const { APOLLO_REGISTRY_URL: url, APOLLO_KEY: key } = parseSettings(shape, environment);
  if (!/^[ -~]+$/.test(key)) throw new StartupError('The setting APOLLO_KEY has a character that no key has.');
  return { url, key };
}

/** `graph@variant`. What `variant` leaves out comes from APOLLO_GRAPH_REF, and then is `backline@current`. */
export function refIn(environment: Environment, variant?: string): string {
  if (variant?.includes('@')) return variant;
  const [graph, own = 'current'] = (environment.APOLLO_GRAPH_REF?.trim() || DEFAULT_GRAPH).split('@');
  return `${graph}@${variant ?? own}`;
}

/** Runs an operation of registry/schema.graphql. Any failure is a `StartupError` that gives the cause. */
export async function askRegistry<Data>(
  { url, key }: RegistryAccess,
  query: string,
  variables?: object,
): Promise<Data> {
  const { origin } = new URL(url);
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'x-api-key': key },
    body: JSON.stringify({ query, variables }),
    // A redirect would take the key along.
    redirect: 'error',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch((error: unknown) => {
    const cause = toError(toError(error).cause ?? error) as NodeJS.ErrnoException;
    throw new StartupError(`Cannot reach the registry at ${origin}: ${cause.message || cause.code}.`, { cause });
  });
  const body = (await response.json().catch(() => undefined)) as FormattedExecutionResult<Data> | undefined;
  if (Array.isArray(body?.errors)) throw new StartupError(body.errors.map(({ message }) => message).join('\n'));
  if (body?.data) return body.data;
  throw new StartupError(
    `${origin} answered ${response.status}, and not as a registry does. APOLLO_REGISTRY_URL should end in /graphql.`,
  );
}
