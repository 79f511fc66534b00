import { MINUTE } from '@backline/upstream';
import { expect, it } from 'vitest';
import { openContent, passTime, song } from './support.ts';

const tabRow = (songId, rest) => ({ songId, artist: 'The Weirs', title: 'Paper Boat', isJunk: false, ...rest });

it('links to a search for the bare title, with no call', async () => {
  const { answer, endpoints } = await openContent();
  const link = await answer('tabs', song('Who? #1 (2019 Mix)', { credit: 'AC/DC + Ann feat. Bo' }));
  expect(link).toBe('https://www.songsterr.com/?pattern=AC%2FDC%20%2B%20Ann%20Who%3F%20%231');
  expect(endpoints()).toEqual([]);
});

it('gives the tab’s page and each instrument once', async () => {
  const tracks = [{ instrument: 'Drums' }, { instrument: 'Banjo', tuning: [62] }, { instrument: 'Drums' }, {}];
  const { answer, queries } = await openContent({ songs: { body: [tabRow(7, { tracks, hasChords: true })] } });
  expect(await answer('tablature { url instruments hasChords }', song('Paper Boat - Remastered 2009'))).toEqual({
    url: 'https://www.songsterr.com/a/wsa/the-weirs-paper-boat-tab-s7',
    instruments: ['Drums', 'Banjo'],
    hasChords: true,
  });
  expect(queries('songs')).toEqual([{ pattern: 'The Weirs Paper Boat', size: '20' }]);
});

it('passes over covers, other songs, junk and bad rows, and finds each version’s own tab in one call', async () => {
  const body = [
    tabRow(1, { artist: 'The Weirs Tribute' }),
    tabRow(2, { title: 'Paper Boat Race' }),
    tabRow(3, { isJunk: true }),
    tabRow('4'),
    tabRow(5, { title: 'Paper Boat (Acoustic)' }),
    tabRow(6),
  ];
  const { ask, endpoints } = await openContent({ songs: { body } });
  const songs = [
    song(),
    song('Paper Boat (Acoustic Version)'),
    song('Paper Boat (Live)', { credit: 'The Weirs & Ann' }),
  ];
  const { data } = await ask('tablature { url }', songs);
  expect(data._entities.map(({ tablature }) => tablature.url.split('-').at(-1))).toEqual(['s6', 's5', 's6']);
  expect(endpoints()).toEqual(['songs']);
});

it('makes a link for names with no Latin letters', async () => {
  const { answer } = await openContent({ songs: { body: [tabRow(7, { artist: '宇多田ヒカル', title: '光' })] } });
  expect(await answer('tablature { url }', song('光', { credit: '宇多田ヒカル' }))).toEqual({
    url: 'https://www.songsterr.com/a/wsa/song-tab-s7',
  });
});

it('takes a page of other songs as a miss, and remembers it briefly', async () => {
  const { answer, responses } = await openContent({ songs: { body: [tabRow(1, { artist: 'Campfire Covers' })] } });
  expect(await answer('tablature { url }')).toBeNull();
  responses.songs = { body: [tabRow(2)] };
  passTime(6 * MINUTE);
  expect(await answer('tablature { url }')).not.toBeNull();
});

it('fails `tablature` alone when the unofficial API is gone', async () => {
  const { ask } = await openContent({ songs: { status: 404 } });
  expect(await ask('tabs tablature { url }')).toMatchObject({
    data: { _entities: [{ tabs: expect.stringContaining('pattern='), tablature: null }] },
    errors: [{ extensions: { code: 'UPSTREAM_UNAVAILABLE', upstream: 'songsterr' } }],
  });
});
