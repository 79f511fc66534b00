import pg from 'pg';
import { toError } from '../errors.ts';

/** SQLSTATEs that say nothing of the statement: a lost connection, no resources, a shutdown or timeout, a standby. */
const OUTAGE_STATE = /^(08|53|57|58|25006|25P03)/;
const DISK_FULL = '53100';
const STATEMENT_TIMEOUT = '57014';
const INVALID_AUTHORIZATION = '28000';

const TLS_CODE = /CERT|^ERR_(SSL|OSSL|TLS)_|^UNABLE_TO_|^INVALID_(CA|PURPOSE)$|^EPROTO$/;
const TLS_MESSAGE = /does not support SSL|SSL required|error establishing an SSL/i;

/** PgBouncer gives everything the SQLSTATE of a protocol fault, and the driver gives its own refusals none. */
const REFUSAL_MESSAGE =
  /authentication failed|no such (database|user)|not allowed|unsupported startup parameter|login rejected|^SASL:/i;

function codeOf(error: unknown): string {
  return (toError(error) as NodeJS.ErrnoException).code ?? '';
}

export function reasonOf(error: unknown): string {
  return toError(error).message || codeOf(error);
}

/** Whether the other choice, with TLS or without, might work. */
export function isTlsMismatch(error: unknown): boolean {
  const code = codeOf(error);
  return TLS_CODE.test(code) || code === INVALID_AUTHORIZATION || TLS_MESSAGE.test(reasonOf(error));
}

export function isOutage(error: unknown): boolean {
  return !(error instanceof pg.DatabaseError) || OUTAGE_STATE.test(codeOf(error));
}

/** A fault in opening the database that waiting will not fix. */
export function isPermanent(error: unknown): boolean {
  return !isOutage(error) || isTlsMismatch(error) || REFUSAL_MESSAGE.test(reasonOf(error));
}

export function isDiskFull(error: unknown): boolean {
  return codeOf(error) === DISK_FULL;
}

export function isStatementTimeout(error: unknown): boolean {
  return codeOf(error) === STATEMENT_TIMEOUT;
}
