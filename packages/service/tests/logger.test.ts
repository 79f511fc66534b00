import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';

test('a process that logs after its reader has gone can still exit', async () => {
  const script = `
    import { createLogger } from ${JSON.stringify(new URL('../src/logger.ts', import.meta.url))};
    const logger = createLogger('test', 'info');
    process.stdin.resume().on('end', () => {
      logger.info('one');
      logger.info('two');
      process.exit(0);
    });`;
  const child = spawn(process.execPath, ['--input-type=module', '--eval', script]);
  onTestFinished(() => child.kill('SIGKILL'));
  await once(child.stdout.destroy(), 'close');
  child.stdin.end();
  expect(await once(child, 'exit')).toEqual([0, null]);
});
