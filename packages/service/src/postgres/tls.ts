import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ConnectionOptions } from 'node:tls';
import { StartupError, toError } from '../errors.ts';
import type { Environment } from '../settings.ts';

/** One way to connect. `false` is without TLS. */
export type Tls = ConnectionOptions | false;

/** The URL parameters that are read here, and must be kept from the driver, which gives them other meanings. */
export const TLS_PARAMETERS = ['ssl', 'sslmode', 'sslrootcert', 'sslcert', 'sslkey', 'sslpassword', 'uselibpqcompat'];

const MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'];

/** The driver's own `ssl` parameter. */
const MODE_OF_FLAG: Record<string, string> = {
  true: 'verify-full',
  1: 'verify-full',
  false: 'disable',
  0: 'disable',
  'no-verify': 'no-verify',
};

function readPem(parameter: string, path: string | undefined): string | undefined {
  try {
    return path === undefined ? undefined : readFileSync(path, 'utf8');
  } catch (error) {
    throw new StartupError(`Cannot read the ${parameter} of DATABASE_URL: ${toError(error).message}.`);
  }
}

function defaultRootFile({ HOME }: Environment): string | undefined {
  const path = HOME && join(HOME, '.postgresql/root.crt');
  return path && existsSync(path) ? path : undefined;
}

/**
 * The ways to connect, in the order to try them, as libpq reads the URL and the `PGSSL*` variables. One difference:
 * where libpq refuses to verify without a root certificate, this verifies in full against the system's.
 */
export function tlsAttempts(parameters: URLSearchParams, host: string, environment: Environment): Tls[] {
  const given = (name: string): string | undefined =>
    parameters.get(name) || environment[`PG${name.toUpperCase()}`] || undefined;
  const root = given('sslrootcert') ?? defaultRootFile(environment);
  const mode =
    parameters.get('sslmode') ||
    MODE_OF_FLAG[parameters.get('ssl') ?? ''] ||
    given('sslmode') ||
    (root === 'system' ? 'verify-full' : 'prefer');
  if (mode !== 'no-verify' && !MODES.includes(mode)) {
    throw new StartupError(`The sslmode of DATABASE_URL must be one of ${MODES.join(', ')}, not "${mode}".`);
  }
  const isUnixSocket = host.startsWith('/');
  if (mode === 'disable' || isUnixSocket) return [false];

  const ca = root === 'system' ? undefined : readPem('sslrootcert', root);
  const tls: ConnectionOptions = {
    host,
    ca,
    cert: readPem('sslcert', given('sslcert')),
    key: readPem('sslkey', given('sslkey')),
    passphrase: given('sslpassword'),
    rejectUnauthorized: mode.startsWith('verify') || (root !== undefined && mode !== 'no-verify'),
  };
  // Anyone can get a certificate from a public authority, so only a private one makes the host's name needless.
  if (ca !== undefined && mode !== 'verify-full') tls.checkServerIdentity = () => undefined;
  if (mode === 'allow') return [false, tls];
  return mode === 'prefer' ? [tls, false] : [tls];
}
