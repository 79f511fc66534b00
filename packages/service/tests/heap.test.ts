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
