import { createLogger, type LogDestination, type Logger } from './logger.ts';
import { Metrics } from './metrics.ts';
import { connectRedis, type Redis } from './redis.ts';
import {
  type Environment,
  needsSubgraphSecret,
  type ProcessSettings,
  parseSettings,
  processSettings,
  requireInProduction,
  type SettingsOf,
  type SettingsShape,
} from './settings.ts';
import { noTracing, type Tracing } from './tracing.ts';

/** What a process is given to work with. Nothing in it is global, so tests can hold several at once. */
export interface Runtime<Settings = unknown> {
  readonly name: string;
  readonly settings: ProcessSettings & Settings;
  /** For settings whose names are known only at run time, such as each subgraph's address. */
  readonly environment: Environment;
  readonly logger: Logger;
  readonly metrics: Metrics;
  readonly tracing: Tracing;
  readonly redis: Redis | undefined;
  /** Registers a clean-up. They run last to first, so a server stops before what it uses. */
  onClose(cleanUp: () => unknown): void;
  close(): Promise<void>;
}

/** OpenTelemetry is slow to load, so a process without a collector never loads it. */
export async function startTracing(service: string, endpoint: string | undefined): Promise<Tracing> {
  if (endpoint === undefined) return noTracing;
  const { exportTraces } = await import('./tracing-otlp.ts');
  return exportTraces(service, endpoint);
}

export async function createRuntime<Shape extends SettingsShape>(
  name: string,
  shape: Shape,
  environment: Environment,
  logDestination?: LogDestination,
  { isOutsideGraph }: { isOutsideGraph?: boolean } = {},
): Promise<Runtime<SettingsOf<Shape>>> {
  const settings = { ...parseSettings(processSettings, environment), ...parseSettings(shape, environment) };
  if (!isOutsideGraph && needsSubgraphSecret(shape, environment)) {
    requireInProduction<ProcessSettings>(settings, 'SUBGRAPH_SECRET');
  }

  const logger = createLogger(name, settings.LOG_LEVEL, logDestination);
  const metrics = new Metrics(name);
  if (settings.STATSD_URL) {
    await metrics.sendToStatsd(settings.STATSD_URL, name, (err) => logger.debug({ err }, 'StatsD is unreachable'));
  }
  const tracing = await startTracing(name, settings.OTEL_EXPORTER_OTLP_ENDPOINT);
  const { REDIS_URL, REDIS_KEY_PREFIX } = settings;
  const redis = REDIS_URL ? await connectRedis(REDIS_URL, logger, REDIS_KEY_PREFIX) : undefined;
  const cleanUps: (() => unknown)[] = [() => metrics.close(), () => tracing.close(), () => redis?.disconnect()];

  return {
    name,
    settings,
    environment,
    logger,
    metrics,
    tracing,
    redis,
    onClose: (cleanUp) => void cleanUps.push(cleanUp),
    async close() {
      for (const cleanUp of cleanUps.splice(0).reverse()) {
        try {
          await cleanUp();
        } catch (err) {
          logger.error({ err }, 'A clean-up failed');
        }
      }
    },
  };
}
