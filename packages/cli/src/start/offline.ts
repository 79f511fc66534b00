import type { Environment } from '@backline/service';
import type { Simulator } from '@backline/simulator';
import { settingName } from './setting-name.ts';

const GENEROUS_RATE_PER_MINUTE = '1000000';

/** The simulator asks for no thrift, so budgets that the user has not set are raised out of the way. */
export function raisedBudgets(upstreams: readonly string[]): Environment {
  return Object.fromEntries(upstreams.map((name) => [settingName(name, 'RATE_PER_MINUTE'), GENEROUS_RATE_PER_MINUTE]));
}

/** What `--offline` imposes, whatever the settings say: no real address, no real key, and no key in Redis shared. */
export function offlineSettings(simulator: Simulator, upstreams: readonly string[], given: Environment): Environment {
  const keys = upstreams.flatMap((name) => [settingName(name, 'API_KEY'), settingName(name, 'APP_ID')]);
  return {
    ...Object.fromEntries(keys.map((key) => [key, undefined])),
    ...simulator.environment,
    SAMPLE_DATA_ORIGIN: simulator.mediaOrigin,
    REDIS_KEY_PREFIX: `sample:${given.REDIS_KEY_PREFIX ?? ''}`,
  };
}
