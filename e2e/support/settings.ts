import { globSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { processSettings, type SettingsShape } from '@backline/service';
import { REPOSITORY } from './stack.ts';

/** What the gateway, the registry and each service read, by the name of its folder. */
export async function settingsOfEachProcess(): Promise<Record<string, SettingsShape>> {
  const processes = globSync('{gateway,registry,services/*}/src/config.ts', { cwd: REPOSITORY }).map(async (file) => {
    const { settings } = await import(join(REPOSITORY, file));
    return [basename(dirname(dirname(file))), { ...processSettings, ...settings }];
  });
  return Object.fromEntries(await Promise.all(processes));
}
