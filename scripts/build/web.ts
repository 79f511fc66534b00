import { buildWebApp, isWebAppStale } from '../../packages/cli/src/start/web-app.ts';

if (isWebAppStale()) {
  console.error('Building the web app…');
  await buildWebApp();
}
