import { randomUUID } from 'node:crypto';
import { createWriteStream, statSync } from 'node:fs';
import { mkdir, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { StartupError } from '@backline/service';
import type pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { ArchiveReader, encode, FORMAT, type Header } from './archive.ts';
import { listTables, readStructure } from './structure.ts';
import { begin, copyTarget, counted, type Progress, useDefaultSchemaAlone } from './transaction.ts';

async function refuseToOverwrite(file: string): Promise<void> {
  const existing = statSync(file, { throwIfNoEntry: false });
  if (!existing) return;
  if (!existing.isFile()) throw new StartupError(`${file} is not a file. Name the file to write.`);
  using archive = new ArchiveReader(file);
  if (existing.size === 0 || (await archive.isBackup())) return;
  throw new StartupError(`${file} exists and is not a backup, so it was not replaced.`);
}

/** Copies every table as it was at one instant, while others go on writing. `file` appears only once it is whole. */
export async function backUp(
  client: pg.Client,
  file: string,
  { secrets, progress }: { secrets?: Header['secrets']; progress: Progress },
): Promise<void> {
  await refuseToOverwrite(file);
  const names = await listTables(client);
  if (names.length === 0) throw new StartupError('The database has no tables, so there is nothing to back up.');
  await begin(client, 'isolation level repeatable read, read only');
  // Before the first query, which fixes the instant: a migration is then either wholly before it or waits.
  await client.query(`lock table ${names.join(', ')} in access share mode`);
  await useDefaultSchemaAlone(client);
  const structure = await readStructure(client);
  const header: Header = { format: FORMAT, createdAt: new Date().toISOString(), secrets, ...structure };

  const draft = `${file}.${randomUUID()}.tmp`;
  await mkdir(dirname(file), { recursive: true });
  try {
    await pipeline(
      encode(header, (table) => counted(client.query(copyTo(`copy ${copyTarget(table)} to stdout`)), table, progress)),
      createGzip({ level: 3 }),
      createWriteStream(draft, { mode: 0o600, flush: true }),
    );
    await client.query('commit');
    await rename(draft, file);
  } finally {
    await rm(draft, { force: true });
  }
}
