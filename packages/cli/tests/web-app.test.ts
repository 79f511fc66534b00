import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { HOME } from '../src/home.ts';
import { buildWebApp, isWebAppStale } from '../src/start/web-app.ts';

it('builds the web app when it is missing or changed, and keeps the last good build', async () => {
  const home = mkdtempSync(join(tmpdir(), 'backline-'));
  onTestFinished(() => rmSync(home, { recursive: true }));
  const app = { label: 'the app', folder: join(home, 'web') };
  const save = (path, text) => writeFileSync(join(home, 'web', path), text);
  for (const folder of ['web/src', 'web/node_modules']) mkdirSync(join(home, folder), { recursive: true });
  symlinkSync(join(HOME, 'web/node_modules/vite'), join(home, 'web/node_modules/vite'));
  save('index.html', '<script type="module" src="/src/main.js"></script>');
  save('src/main.js', 'alert(1)');
  expect(isWebAppStale(app)).toBe(true);

  await buildWebApp(app);
  save('src/main.js', 'alert(1)');
  expect(isWebAppStale(app)).toBe(false);

  save('src/main.js', 'alert(');
  await expect(buildWebApp(app)).rejects.toThrow('main.js');
  expect(isWebAppStale(app)).toBe(true);
  expect(readFileSync(join(home, 'web/dist/index.html'), 'utf8')).toContain('/assets/');

  rmSync(join(home, 'web/src'), { recursive: true });
  expect([isWebAppStale(app), existsSync(join(home, 'web/dist'))]).toEqual([false, true]);
});
