import { runChecks } from './run-checks.ts';

const USAGE = 'Usage: npm run smoke -- [URL of a gateway] [--strict] [--artist NAME]…';

interface Options {
  strict?: boolean;
  artist?: string[];
}

export async function smoke(address: string, { strict, artist }: Options): Promise<void> {
  const url = URL.parse(address);
  if (!url || !/^https?:$/.test(url.protocol)) {
    console.error(`Give one URL that starts with http:// or https://.\n${USAGE}`);
    process.exitCode = 2;
    return;
  }
  if (url.pathname === '/') url.pathname = '/graphql';
  const verdicts = await runChecks(url.href, artist);
  const width = Math.max(...verdicts.map(({ name }) => name.length), 21);
  for (const { name, state, detail } of verdicts) console.log(`${state.padEnd(10)} ${name.padEnd(width)} ${detail}`);
  const hasFailed = verdicts.some(({ state }) => state === 'FAILED' || (strict && state !== 'ok'));
  process.exitCode = hasFailed ? 1 : 0;
}
