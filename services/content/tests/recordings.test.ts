import { lacksRecordings, recording } from '@backline/service/testing';
import { describe, expect, it } from 'vitest';
import { DETAIL, openContent, song } from './support.ts';

const replay = (name, status = 200) => ({ status, body: recording(`${name}.json`) });
const recorded = (name, durationMs) => song(name, { credit: 'Borislav Slavov', durationMs });
const firstStartMs = (lyrics) => lyrics.lines?.[0].startMs;

describe.skipIf(lacksRecordings())('against recorded responses', () => {
  it('reads LRCLIB’s text and timings', async () => {
    const { answer } = await openContent({ get: replay('lrclib/get') });
    const lyrics = await answer(DETAIL, recorded('I Want to Live', 233_400));
    expect(lyrics.lines.map(({ startMs }) => startMs)).toEqual([17_120, 20_410]);
    expect(lyrics.text).toBe(lyrics.lines.map(({ text }) => text).join('\n'));
  });

  it('reads an instrumental, with its new field, and asks no other provider', async () => {
    const { answer, endpoints } = await openContent({ get: replay('lrclib/get-instrumental') });
    const lyrics = await answer(DETAIL, song('Motherboard', { credit: 'Daft Punk', durationMs: 341_700 }));
    expect(lyrics).toEqual({ text: null, lines: null, instrumental: true, provider: 'LRCLIB' });
    expect(endpoints()).toEqual(['get', 'search']);
  });

  it('picks each recording’s own row from a search full of junk', async () => {
    const { answer, runtime } = await openContent({
      get: replay('lrclib/get-404', 404),
      search: replay('lrclib/search'),
    });
    expect(firstStartMs(await answer(DETAIL, recorded('I Want to Live (Remastered)', 233_000)))).toBe(17_100);
    expect(firstStartMs(await answer(DETAIL, recorded('I Want to Live', 239_800)))).toBe(17_120);
    expect(await answer(DETAIL, recorded('I Want to Live', 282_000))).toMatchObject({
      instrumental: false,
      lines: null,
    });
    expect(await answer(DETAIL, recorded('I Want to Live (Instrumental)', 282_000))).toMatchObject({
      instrumental: true,
    });
    expect(runtime.logs).toEqual([]);
  });

  it('reads lyrics.ovh’s hit and its miss', async () => {
    const { answer, responses } = await openContent({ ovh: replay('lyrics-ovh/found') });
    expect(await answer('lyrics')).toBe(JSON.parse(responses.ovh.body).lyrics);
    responses.ovh = replay('lyrics-ovh/not-found-404', 404);
    expect(await answer('lyrics', song('Starboy'))).toBeNull();
  });
});
