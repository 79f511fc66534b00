import { buildWebApp, isWebAppStale, WEB_APP } from '../../packages/cli/src/start/web-app.ts';
import { failIfReadOnly } from '../launch.js';

export async function refresh(app: typeof WEB_APP): Promise<void> {
  if (!isWebAppStale(app)) return;
  console.error(`Building ${app.label}…`);
  await buildWebApp(app).catch(failIfReadOnly);
}

if (import.meta.main) await refresh(WEB_APP);
