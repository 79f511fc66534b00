import { type DestinationStream, type Logger, pino, destination as standardOutput } from 'pino';
import { redact } from './redaction.ts';
import { currentScope } from './request-scope.ts';

export type { DestinationStream as LogDestination, Logger };

/** JSON lines, each with the id of the request being served and with every secret setting redacted. */
export function createLogger(service: string, level: string, destination?: DestinationStream): Logger {
  return pino(
    {
      level,
      base: { service },
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      mixin: () => ({ requestId: currentScope()?.requestId }),
      hooks: { streamWrite: redact },
    },
    // A buffered log is flushed at exit, and pino retries that for ever if the reader has gone.
    destination ?? standardOutput({ sync: true }),
  );
}
