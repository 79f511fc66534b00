import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { StartupError, toError } from '@backline/service';
import { z } from 'zod';
import { displayPath, readSource } from './files.ts';

const manifestShape = z.strictObject({
  upstreams: z.array(z.string()).default([]),
  /** The services that it asks directly. */
  calls: z.array(z.string()).default([]),
  /** With `cache-database` it uses PostgreSQL when there is one, and starts and serves without. */
  needs: z.array(z.enum(['database', 'cache-database', 'viewer'])).default([]),
});
const packageShape = z.object({ backline: manifestShape.prefault({}) });

/** A service's folder, and what the `backline` key of its package.json declares. */
export interface LocalService extends z.output<typeof manifestShape> {
  folder: string;
}

export function findService(folder: string): LocalService | undefined {
  const file = join(folder, 'package.json');
  if (!existsSync(file)) return undefined;
  try {
    return { folder, ...packageShape.parse(JSON.parse(readSource(file))).backline };
  } catch (error) {
    const cause = error instanceof z.ZodError ? z.prettifyError(error) : toError(error).message;
    throw new StartupError(`${displayPath(file)}: ${cause}`);
  }
}
