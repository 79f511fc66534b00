// Every npm script goes through here: `run.js backline|pnpm|FILE.ts|TOOL [arguments]`.
import { delimiter, dirname, join } from 'node:path';
import { ensureInstalled, runPnpm } from './install.js';
import { failIfReadOnly, findNode, HOME, IS_WINDOWS, NO_TELEMETRY, runBackline, runToEnd } from './launch.js';

/**
 * @param {string} command
 * @param {string[]} args
 */
async function run(command, args) {
  if (command === 'pnpm') return runPnpm(args);
  const hasInstalled = await ensureInstalled();
  const node = findNode();
  const path = [join(HOME, 'node_modules/.bin'), dirname(node), process.env.PATH];
  Object.assign(process.env, NO_TELEMETRY, { PATH: path.join(delimiter) });
  if (hasInstalled) {
    // Part of installing, so that the next start is quick. Only a signal ends the script here: most need no web app.
    const code = await runToEnd(node, [join(HOME, 'scripts/build/web.ts')], {
      stdio: ['ignore', 2, 2],
      detached: !IS_WINDOWS,
    });
    if (code > 128) return code;
  }
  if (command === 'backline') return runBackline(args);
  if (command.endsWith('.ts')) return runToEnd(node, [command, ...args]);
  return runToEnd(command, args, { shell: IS_WINDOWS });
}

const [command = 'backline', ...args] = process.argv.slice(2);
process.exitCode = await run(command, args).catch(failIfReadOnly);
