import { parseArgs } from 'node:util';
import { toError } from '@backline/service';
import { runChecks } from './smoke/run-checks.ts';

const USAGE = 'Usage: npm run smoke -- [URL of a gateway] [--strict] [--artist NAME]…';
const DEFAULT_URL = 'http://127.0.0.1:4000/graphql';

function readOptions(): { url: URL; strict: boolean; artists: string[] } {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { strict: { type: 'boolean', default: false }, artist: { type: 'string', multiple: true, default: [] } },
  });
  const url = URL.parse(positionals[0] ?? DEFAULT_URL);
  if (!url || !/^https?:$/.test(url.protocol) || positionals.length > 1) {
    throw new Error('Give one URL that starts with http:// or https://.');
  }
  if (url.pathname === '/') url.pathname = '/graphql';
  return { url, strict: values.strict, artists: values.artist };
}

async function main(): Promise<number> {
  let options: ReturnType<typeof readOptions>;
  try {
    options = readOptions();
  } catch (error) {
    console.error(`${toError(error).message}\n${USAGE}`);
    return 2;
  }
  const verdicts = await runChecks(options.url.href, options.artists);
  for (const { name, state, detail } of verdicts) console.log(`${state.padEnd(10)} ${name.padEnd(21)} ${detail}`);
  const hasFailed = verdicts.some(({ state }) => state === 'FAILED' || (options.strict && state !== 'ok'));
  return hasFailed ? 1 : 0;
}

process.exitCode = await main();
