import { PublicError } from '@backline/service';
import type { CommunityRuntime } from '../config.ts';
import type { Db } from './tables.ts';
import { NOW } from './time.ts';

const SWEEP_INTERVAL_MS = 60_000;

async function sweep(db: Db): Promise<void> {
  for (const table of ['signInLinks', 'rateLimits', 'sessions'] as const) {
    await db.deleteFrom(table).where('expiresAt', '<', NOW).execute();
  }
}

/** Only frees space: nothing that has expired is honoured in the meantime. */
export function sweepExpiredRows({ logger, onClose }: CommunityRuntime, db: Db): void {
  const report = (err: unknown): void => {
    if (!(err instanceof PublicError)) logger.error({ err }, 'Could not delete expired rows');
  };
  const timer = setInterval(() => sweep(db).catch(report), SWEEP_INTERVAL_MS).unref();
  onClose(() => clearInterval(timer));
}
