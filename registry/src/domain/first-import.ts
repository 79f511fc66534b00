import { setTimeout as sleep } from 'node:timers/promises';
import { render } from '@backline/checks/report';
import { PublicError, readTextFile, StartupError } from '@backline/service';
import type { Parts } from './publisher.ts';
import { readRef } from './refs.ts';

const RETRY_MS = 1000;

/** For a deployment in which no command runs beside the registry. It waits for the database, and replicas may race. */
export async function importIfNew(parts: Parts, file: string, ref: string): Promise<void> {
  const { store, thread, publisher } = parts;
  try {
    if (await store.variants.find(readRef(ref))) return;
    const history = await thread.run('historyIn', readTextFile(file), file);
    const { check } = await publisher.import({ name: 'registry', role: 'ADMIN', subgraphs: [] }, ref, history);
    if (!check.report.passed) throw new StartupError(`${file} cannot be imported.\n${render(check.report, 'text')}`);
  } catch (error) {
    if (!(error instanceof PublicError)) throw error;
    if (error.code !== 'STORAGE_UNAVAILABLE') throw new StartupError(error.message);
    await sleep(RETRY_MS);
    return importIfNew(parts, file, ref);
  }
}
