import type { Environment } from '@backline/service';
import type { Simulator } from '@backline/simulator';
import { settingName } from './setting-name.ts';

const GENEROUS_RATES = { RATE_PER_MINUTE: '1000000', RATE_PER_HOUR: '60000000', RATE_PER_DAY: '1000000000' };
/** Upstreams whose hosts are not named after them. */
const HOST_SETTINGS: Record<string, string[]> = { wikimedia: ['WIKIDATA_URL', 'WIKIPEDIA_URL', 'COMMONS_URL'] };
const PROXY_SETTINGS = ['HTTPS_PROXY', 'HTTP_PROXY', 'https_proxy', 'http_proxy', 'NODE_USE_ENV_PROXY'];

/** The simulator asks for no thrift, so budgets that the user has not set are raised out of the way. */
export function raisedBudgets(upstreams: readonly string[]): Environment {
  const rates = Object.entries(GENEROUS_RATES);
  return Object.fromEntries(
    upstreams.flatMap((name) => rates.map(([rate, value]) => [settingName(name, rate), value])),
  );
}

function isLoopback(url = ''): boolean {
  return /^(localhost|127(\.\d+){3}|\[::1\])$/.test(URL.parse(url)?.hostname ?? '');
}

/** What `--offline` imposes, whatever the settings say: no real address or key, no proxy, and Redis keys of its own. */
export function offlineSettings(simulator: Simulator, upstreams: readonly string[], given: Environment): Environment {
  const keys = upstreams.flatMap((name) => [settingName(name, 'API_KEY'), settingName(name, 'APP_ID')]);
  const urls = upstreams.flatMap((name) => HOST_SETTINGS[name] ?? settingName(name, 'URL'));
  return {
    ...Object.fromEntries([...keys, ...PROXY_SETTINGS].map((key) => [key, undefined])),
    // An upstream that the simulator does not know gets a 404 from it, unless the user runs a stand-in on this machine.
    ...Object.fromEntries(urls.map((name) => [name, isLoopback(given[name]) ? given[name] : simulator.mediaOrigin])),
    ...simulator.environment,
    SAMPLE_DATA_ORIGIN: simulator.mediaOrigin,
    REDIS_KEY_PREFIX: `sample:${given.REDIS_KEY_PREFIX ?? ''}`,
  };
}
