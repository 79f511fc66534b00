import { expect, it } from 'vitest';
import { offlineSettings } from '../src/start/offline.ts';

const simulator = { mediaOrigin: 'http://127.0.0.1:1', environment: { ITUNES_URL: 'http://127.0.0.1:2' } };

it('--offline leaves no proxy, and no upstream outside this machine', () => {
  const given = {
    HTTPS_PROXY: 'http://proxy.example',
    http_proxy: 'http://proxy.example',
    ITUNES_URL: 'https://itunes.example',
    COMMONS_URL: 'https://commons.example',
    SETLISTS_URL: 'http://localhost:3',
  };
  const settings = {
    ...given,
    ...offlineSettings(simulator, ['itunes', 'wikimedia', 'apple-charts', 'setlists'], given),
  };
  expect(JSON.stringify(settings)).not.toContain('example');
  expect(settings).toMatchObject({
    ITUNES_URL: 'http://127.0.0.1:2',
    WIKIDATA_URL: simulator.mediaOrigin,
    APPLE_CHARTS_URL: simulator.mediaOrigin,
    SETLISTS_URL: 'http://localhost:3',
  });
});
