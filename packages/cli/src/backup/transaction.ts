import type pg from 'pg';
import type { Table } from './archive.ts';

/** Told of each table's rows so far, and once more when it is done. */
export type Progress = (table: string, rows: number, isDone: boolean) => void;

/** No deadline, and the same text for a value on every server. Local, as a pooler may hand the session on. */
const SETTINGS = {
  statement_timeout: '0',
  lock_timeout: '0',
  idle_in_transaction_session_timeout: '0',
  client_encoding: 'UTF8',
  datestyle: 'ISO',
  intervalstyle: 'postgres',
  extra_float_digits: '3',
  standard_conforming_strings: 'on',
  check_function_bodies: 'off',
};

export async function begin(client: pg.Client, mode = ''): Promise<void> {
  const settings = Object.entries(SETTINGS).map(([name, value]) => `set local ${name} = '${value}'`);
  await client.query([`begin ${mode}`, ...settings].join('; '));
}

/** Names in the default schema are then printed without it, so they restore into the default schema of any server. */
export async function useDefaultSchemaAlone(client: pg.Client): Promise<void> {
  await client.query("select set_config('search_path', quote_ident(current_schema()), true)");
}

export function copyTarget({ name, columns }: Table): string {
  return columns.length > 0 ? `${name} (${columns.join(', ')})` : name;
}

/** In COPY's text a row is a line. */
export async function* counted(
  rows: AsyncIterable<Buffer>,
  { name }: Table,
  progress: Progress,
): AsyncGenerator<Buffer> {
  let count = 0;
  for await (const chunk of rows) {
    for (let end = chunk.indexOf(10); end !== -1; end = chunk.indexOf(10, end + 1)) count += 1;
    progress(name, count, false);
    yield chunk;
  }
  progress(name, count, true);
}
