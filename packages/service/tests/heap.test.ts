import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { MALLOC_SETTINGS, NODE_FLAGS } from '../src/index.ts';

test.each(['Dockerfile', 'docker-compose.yml'])('%s starts Node with the flags that `npm start` gives it', (file) => {
  const lines = readFileSync(new URL(`../../../${file}`, import.meta.url), 'utf8').split('\n');
  const launch = lines.find((line) => line.includes('dist/main.js'));
  for (const flag of NODE_FLAGS) expect(launch).toContain(flag);
});

test('the image has the settings for malloc that `npm start` gives', () => {
  const dockerfile = readFileSync(new URL('../../../Dockerfile', import.meta.url), 'utf8');
  for (const [name, value] of Object.entries(MALLOC_SETTINGS)) expect(dockerfile).toContain(` ${name}=${value}`);
});

/** What a script prints, in a process that is launched as ours are and has loaded this package. */
function printedBy(script) {
  const prelude = `import * as service from ${JSON.stringify(new URL('../src/index.ts', import.meta.url))};`;
  const output = execFileSync(process.execPath, [...NODE_FLAGS, '--input-type=module', '-e', prelude + script]);
  return JSON.parse(output.toString());
}

test('a worker thread gets the small heap that it asks for, despite the flags of the launch', () => {
  const megabytes = printedBy(`
    import { Worker } from 'node:worker_threads';
    service.keepHeapTight();
    const resourceLimits = { maxYoungGenerationSizeMb: 3, maxOldGenerationSizeMb: 32 };
    new Worker('console.log(require("node:v8").getHeapStatistics().heap_size_limit / 2 ** 20)', { eval: true, execArgv: [], resourceLimits });
  `);
  expect(megabytes).toBe(35);
});

test("serving HTTP does not load Node's own copy of undici", () => {
  const loaded = printedBy('service.nodeHttp.createServer(); console.log(JSON.stringify(process.moduleLoadList));');
  expect(loaded).toContain('NativeModule http');
  expect(loaded.filter((name) => name.includes('undici'))).toEqual([]);
});
