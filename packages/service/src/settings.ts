import { z } from 'zod';
import { StartupError } from './errors.ts';
import { hideFromLogs } from './redaction.ts';

export type Environment = Readonly<Record<string, string | undefined>>;
export type SettingsShape = z.core.$ZodShape;
export type SettingsOf<Shape extends SettingsShape> = z.output<z.ZodObject<Shape>>;

const isRequired = { error: 'is required' };
const FLAG_WORDS = { truthy: ['1', 'true', 'on', 'yes'], falsy: ['0', 'false', 'off', 'no'] };

function integer(min: number, max: number = Number.MAX_SAFE_INTEGER): z.ZodType<number, string> {
  const range = max === Number.MAX_SAFE_INTEGER ? `of ${min} or more` : `from ${min} to ${max}`;
  return z
    .string(isRequired)
    .refine((text) => /^\d+$/.test(text) && Number(text) >= min && Number(text) <= max, {
      error: (issue) => `must be a whole number ${range}, not ${JSON.stringify(issue.input)}`,
    })
    .transform(Number);
}

function fraction(): z.ZodType<number, string> {
  return z
    .string(isRequired)
    .refine((text) => /^\d*\.?\d+$/.test(text) && Number(text) > 0 && Number(text) <= 1, {
      error: (issue) => `must be a number above 0 and at most 1, such as 0.5, not ${JSON.stringify(issue.input)}`,
    })
    .transform(Number);
}

export const PERCENT_ENCODE = 'seems to have a /, ? or # in its password; percent-encode them, as %2F, %3F and %23';

/** The message leaves the value out, as a URL may hold a password. */
function url(schemes: readonly string[] = ['http', 'https']): z.ZodType<string, string> {
  return z
    .string(isRequired)
    .refine((text) => schemes.some((scheme) => text.toLowerCase().startsWith(`${scheme}://`)), {
      error: `must be a URL that starts with ${schemes.map((scheme) => `${scheme}://`).join(' or ')}`,
      abort: true,
    })
    .refine((text) => URL.canParse(text), {
      error: ({ input }) =>
        /\/\/.*[/?#].*@/.test(String(input)) ? PERCENT_ENCODE : 'must be a URL with a valid host and port',
      abort: true,
    })
    .transform((text) => {
      hideFromLogs(new URL(text).password);
      return text.replace(/\/+$/, '');
    });
}

/** Building blocks for a settings shape. Add `.default(value)` or `.optional()` to one that may be left out. */
export const setting = {
  integer,
  fraction,
  url,
  text: (): z.ZodString => z.string(isRequired),
  port: (): z.ZodType<number, string> => integer(0, 65_535),
  flag: (): z.ZodType<boolean, string> => z.stringbool({ ...FLAG_WORDS, error: 'must be 1 or 0' }),
  oneOf: <const Value extends string>(values: readonly [Value, ...Value[]]): z.ZodType<Value, string> =>
    z.enum(values, { error: `must be one of ${values.join(', ')}` }),
  list: (): z.ZodType<string[], string> =>
    z.string(isRequired).transform((text) => text.split(/[\s,]+/).filter((item) => item !== '')),
  secret: (): z.ZodType<string, string> =>
    z.string(isRequired).transform((text) => {
      hideFromLogs(text);
      return text;
    }),
};

/** What every process reads. */
export const processSettings = {
  NODE_ENV: setting.text().default('development'),
  HOST: setting.text().default('127.0.0.1'),
  PORT: setting.port().default(4000),
  METRICS_PORT: setting.port().optional(),
  LOG_LEVEL: setting.oneOf(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
  DEBUG_REQUESTS: setting.flag().default(false),
  MOCK_MISSING_RESOLVERS: setting.flag().default(false),
  SUBGRAPH_SECRET: setting.secret().optional(),
  SUBGRAPH_SECRET_PREVIOUS: setting.secret().optional(),
  GATEWAY_JWKS_URL: setting.url().optional(),
  REDIS_URL: setting.url(['redis', 'rediss']).optional(),
  REDIS_KEY_PREFIX: setting.text().default(''),
  STATSD_URL: setting.url(['udp']).optional(),
  OTEL_EXPORTER_OTLP_ENDPOINT: setting.url().optional(),
  SHUTDOWN_TIMEOUT_MS: setting.integer(0).default(20_000),
};

export type ProcessSettings = SettingsOf<typeof processSettings>;

/** Whether the value came from a name such as `port`, which may be another program's line in a shared `.env`. */
export function isSpeltInAnotherCase(name: string, environment: Environment): boolean {
  return Object.keys(environment).some(
    (other) => other !== name && other.toUpperCase() === name && environment[other] === environment[name],
  );
}

/** Validates the settings that `shape` names. An empty value counts as unset. */
export function parseSettings<Shape extends SettingsShape>(shape: Shape, environment: Environment): SettingsOf<Shape> {
  const given = Object.entries(shape).map(([name, type]) => {
    const value = environment[name]?.trim() || undefined;
    const isIgnored = value && isSpeltInAnotherCase(name, environment) && !z.safeParse(type, value).success;
    return [name, isIgnored ? undefined : value];
  });
  const result = z.object(shape).safeParse(Object.fromEntries(given));
  if (result.success) return result.data;
  const faults = result.error.issues.map((issue) => `${String(issue.path[0])} ${issue.message}`);
  throw new StartupError(`The setting ${faults.join('; ')}.`);
}

export function isProduction(settings: { NODE_ENV?: string | undefined }): boolean {
  return settings.NODE_ENV?.trim().toLowerCase() === 'production';
}

/**
 * Whether to refuse a start that is unfit for production. Under another spelling, such as `Production`, a deployment
 * may have been running without the secrets, so it gets a warning instead.
 */
export function enforcesProduction(settings: { NODE_ENV?: string | undefined }): boolean {
  return settings.NODE_ENV?.trim() === 'production';
}

/** A subgraph can know the gateway by its signed tokens instead, and a gateway with a secret of its own can sign them. */
export function needsSubgraphSecret(shape: SettingsShape, environment: Environment): boolean {
  return !environment['GATEWAY_SECRET' in shape ? 'GATEWAY_SECRET' : 'GATEWAY_JWKS_URL']?.trim();
}

export function requireInProduction<Settings extends ProcessSettings>(
  settings: Settings,
  ...names: (keyof Settings & string)[]
): void {
  const missing = enforcesProduction(settings) && names.find((name) => settings[name] === undefined);
  if (missing) throw new StartupError(`The setting ${missing} is required in production.`);
}
