import { openSubgraph } from '@backline/service/testing';
import { startSimulator } from '@backline/simulator';
import { expect, it, onTestFinished } from 'vitest';
import { service } from '../src/service.ts';
import { song } from './support.ts';

const RATES = { LRCLIB_RATE_PER_MINUTE: '9999', LYRICS_OVH_RATE_PER_MINUTE: '9999', SONGSTERR_RATE_PER_MINUTE: '9999' };

async function openSimulated() {
  const simulator = await startSimulator();
  const content = await openSubgraph(service, { ...simulator.environment, ...RATES, UPSTREAM_TIMEOUT_MS: '50000' });
  onTestFinished(() => Promise.all([content.close(), simulator.close()]));
  const ask = (fields, songs) =>
    content.entities(
      `... on Song { ${fields} }`,
      songs.map(({ id, name, credit, durationMs, album }) =>
        song(name, { id: String(id), credit, durationMs, album: album.name }),
      ),
    );
  return { simulator, ask };
}

/** LRCLIB has these under a name in another script, which nothing about them hints at. */
const LEFT_TO_LYRICS_OVH = ['Last Tram Home', 'Airmail Kettle'];

function sourceOf({ lyrics, name }) {
  if (lyrics === 'none') return null;
  if (LEFT_TO_LYRICS_OVH.includes(name)) return { provider: 'LYRICS_OVH', instrumental: false };
  return { provider: lyrics === 'lyrics-ovh' ? 'LYRICS_OVH' : 'LRCLIB', instrumental: lyrics === 'instrumental' };
}

it('finds the lyrics and the tab of every sample song that has them, and of no other', async () => {
  const { simulator, ask } = await openSimulated();
  const songs = simulator.data.songs.filter(({ trackNumber }) => trackNumber <= 20);
  const entities = [];
  for (const album of Map.groupBy(songs, (sample) => sample.album).values()) {
    const { data, errors, extensions } = await ask('lyricsDetail { provider instrumental } tablature { url }', album);
    expect([errors, extensions?.warnings]).toEqual([undefined, undefined]);
    entities.push(...data._entities);
  }
  const found = entities.map(({ lyricsDetail, tablature }, index) => [
    songs[index].name,
    lyricsDetail,
    tablature !== null,
  ]);
  expect(found).toEqual(songs.map((sample) => [sample.name, sourceOf(sample), sample.hasTab]));
  expect(JSON.stringify(entities)).not.toContain('campfire-covers');
});

it('gives clean words and timings for each song whose uploads are in a mess', async () => {
  const { simulator, ask } = await openSimulated();
  const titles = ['Forty Tons', 'Dust in the Font', 'Slate Grey Sun', 'Hard Shoulder', 'Dance It Off'];
  const { data } = await ask('lyricsDetail { text lines { text } }', titles.map(simulator.data.songNamed));
  for (const { lyricsDetail } of data._entities) {
    expect(lyricsDetail.text).toMatch(/^[^\d<[]{500,}$/);
    expect(
      lyricsDetail.lines
        .map(({ text }) => text)
        .join('\n')
        .trim(),
    ).toBe(lyricsDetail.text);
  }
});

it('asks LRCLIB for ten songs side by side, and nobody else', async () => {
  const { simulator, ask } = await openSimulated();
  const songs = simulator.data.songs
    .filter(({ name, title, artists, lyrics }) => name === title && artists.length === 1 && lyrics === 'synced')
    .slice(0, 10);
  const release = simulator.hold('lrclib');
  const response = ask('lyrics tabs', songs);
  await expect.poll(() => simulator.calls('lrclib')).toBe(10);
  release();
  expect(await ask('lyrics tabs', songs)).toEqual(await response);
  expect(simulator.calls()).toBe(10);
});
