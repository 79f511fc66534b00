import { MINUTE } from '@backline/upstream';
import { expect, it } from 'vitest';
import { DETAIL, openContent, passTime, song } from './support.ts';

const found = (lyrics = 'Fold it twice') => ({ body: { lyrics } });

it('answers when LRCLIB has nothing, without the old heading, CRLF or runs of blank lines', async () => {
  const lyrics = 'Paroles de la chanson Paper Boat par The Weirs\r\nOne \r\nTwo\n\n \n\nThree\n';
  const { ask } = await openContent({ ovh: found(lyrics) });
  const lyricsDetail = { text: 'One\nTwo\n\nThree', lines: null, instrumental: false, provider: 'LYRICS_OVH' };
  expect(await ask(DETAIL)).toEqual({ data: { _entities: [{ lyricsDetail }] } });
});

it.each([
  ['AC/DC', 'Who? #1', '/v1/AC%2FDC/Who%3F%20%231'],
  ['Florence + the Machine', '100%', '/v1/Florence%20%2B%20the%20Machine/100%25'],
  ['Ann & Bo feat. Cy', 'Tide - Remastered 2009', '/v1/Ann%20%26%20Bo/Tide'],
  ['Ann', 'Tide (Part 2) [Live]', '/v1/Ann/Tide%20Part%202'],
  [' Sigur  Ro\u0301s', '光', '/v1/Sigur%20R%C3%B3s/%E5%85%89'],
])('asks for %s, %s as %s', async (credit, name, path) => {
  const { answer, requests } = await openContent();
  await answer('lyrics', song(name, { credit }));
  expect(requests('ovh').map(({ rawUrl }) => rawUrl)).toEqual([path]);
});

it.each(['Tide (Instrumental)', 'Tide (Karaoke Version)', 'Intro', '第2章', '..', ' '])(
  'is not asked for %j, which it would match with another song',
  async (name) => {
    const { answer, requests } = await openContent({ ovh: found() });
    expect(await answer('lyrics', song(name))).toBeNull();
    expect(requests('ovh')).toEqual([]);
  },
);

it.each([
  ['the 400 for a title such as "Unknown"', { status: 400, body: { error: 'Invalid artist or title' } }],
  ['empty lyrics', found('')],
  ['a heading alone', found('Paroles de la chanson Unknown par The Weirs\r\n')],
])('takes %s as a miss', async (_what, ovh) => {
  const { answer } = await openContent({ ovh });
  expect(await answer(DETAIL, song('Unknown'))).toBeNull();
});

it('remembers a miss for only a minute, since an outage looks the same', async () => {
  const { answer, responses } = await openContent();
  await answer('lyrics');
  responses.ovh = found();
  expect(await answer('lyrics')).toBeNull();
  passTime(MINUTE + 1);
  expect(await answer('lyrics')).toBe('Fold it twice');
});
