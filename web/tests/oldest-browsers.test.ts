import { build } from 'vite';
import { expect, test } from 'vitest';
import { refuseTooNewApis } from '../oldest-browsers.ts';

const plugin = refuseTooNewApis();

function compile(code: string): Promise<unknown> {
  const input = '/app/src/page.ts';
  const source = {
    name: 'source',
    resolveId: (id) => (id === input ? id : null),
    load: (id) => (id === input ? code : null),
  };
  return build({
    configFile: false,
    logLevel: 'silent',
    plugins: [source, plugin],
    build: { write: false, rolldownOptions: { input } },
  });
}

test.for([
  ['URL.parse("x")', 'URL.parse is missing'],
  ['Map.groupBy([], String)', 'Map.groupBy is missing'],
  ['AbortSignal.any([])', 'safari_ios 16.4'],
  ['requestIdleCallback(alert)', 'window.requestIdleCallback is missing'],
  ['document.body.showPopover()', '.showPopover is missing'],
])('the build refuses %s', async ([code, message]) => {
  await expect(compile(code)).rejects.toThrow(message);
});

test('and takes what they all have', async () => {
  await expect(compile('new URL("x"); [].toSorted(); document.body.closest("a")')).resolves.toBeDefined();
});
