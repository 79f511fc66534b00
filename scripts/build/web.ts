import { buildWebApp, isWebAppStale } from '../../packages/cli/src/start/web-app.ts';
import { failIfReadOnly } from '../launch.js';

if (isWebAppStale()) {
  console.error('Building the web app…');
  await buildWebApp().catch(failIfReadOnly);
}
