import { expect, test } from 'vitest';
import {
  button,
  expectText,
  hasFocus,
  link,
  type Site,
  scrollTop,
  section,
  seriousAxeFindings,
  titlesIn,
} from './support.ts';

/** Keeps the handlers that the page gives the system, so that a test can press the media keys. */
const SPY_ON_MEDIA_KEYS = `{
  window.mediaKeys = {};
  const set = MediaSession.prototype.setActionHandler;
  MediaSession.prototype.setActionHandler = function (key, handler) {
    mediaKeys[key] = handler;
    set.call(this, key, handler);
  };
}`;

export function player(site: Site): void {
  test('plays an album through, skips a dead clip, and obeys its buttons and the media keys', async () => {
    const { data } = await site.stack.query(
      `{ song(id: ${site.songId('Dumpweed')}) { release { id songs { previewUrl } } } }`,
    );
    const page = await site.visit(`/albums/${data.song.release.id}`, {
      expectedErrors: /status of 404/,
      async prepare(blank) {
        await blank.addInitScript(SPY_ON_MEDIA_KEYS);
        await blank.route(data.song.release.songs[2].previewUrl, (route) => route.fulfill({ status: 404 }));
      },
    });
    const bar = page.getByRole('complementary', { name: 'Player' });
    const playing = bar.getByRole('status');
    const position = bar.getByRole('slider', { name: 'Position' });
    const pressMediaKey = (key: string) => page.evaluate(`mediaKeys.${key}({})`);

    await button(page, 'Play album').click();
    const titles = await titlesIn(section(page, 'Songs'));
    await expectText(playing, titles[0]);
    await expect.poll(() => position.getAttribute('aria-valuetext')).toMatch(/^0:0\d of 0:30$/);
    await position.press('End');
    await expectText(playing, titles[1]);
    await button(page, `Pause ${titles[1]}`).waitFor();
    await button(bar, 'Previous song').click();
    await expectText(playing, titles[0]);
    await pressMediaKey('nexttrack');
    await expectText(playing, titles[1]);
    await button(bar, 'Next song').click();
    await expectText(playing, titles[3]);
    await page.getByText(`“${titles[2]}” was skipped`).waitFor();
    await expect.poll(() => page.evaluate('navigator.mediaSession.metadata?.title')).toBe(titles[3]);
    await pressMediaKey('pause');
    await button(bar, 'Play').waitFor();

    await page.evaluate('scrollTo(0, 100)');
    await button(bar, 'Previous song').focus();
    for (const _ of ['play', 'next', 'position', 'store', 'queue']) await page.keyboard.press('Tab');
    expect(await scrollTop(page)).toBe(100);
    await page.keyboard.press('Enter');
    const queued = page.getByRole('list', { name: 'Queue' }).getByRole('button');
    await expect.poll(() => queued.count()).toBe(titles.length);
    expect(await seriousAxeFindings(page)).toEqual([]);
    await queued.last().click();
    await page.keyboard.press('Escape');

    await link(page, 'Pins').click();
    await expectText(playing, titles.at(-1));
    await button(bar, 'Close the player').click();
    await expect.poll(() => page.evaluate('navigator.mediaSession.metadata')).toBeNull();
  });

  test('a song keeps its place in its album on its own page, and the player is one stop from its button', async () => {
    const page = await site.visit(`/songs/${site.songId('Shallows')}`);
    const expectQueue = async (text: string): Promise<void> => {
      await button(page, 'Queue').click();
      await expectText(page.getByRole('dialog'), text);
      await page.keyboard.press('Escape');
    };
    await button(page, 'Play preview').click();
    await button(page, 'Pause preview').click();
    await link(page, 'Upstream, Downstream').click();
    await button(page, 'Play Shallows').press('Enter');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    expect(await hasFocus(button(page, 'Pause'))).toBe(true);
    await expectQueue('Song 2 of 6');

    await page.getByRole('slider', { name: 'Position' }).fill('10');
    await page.goBack();
    await button(page, 'Pause preview').click();
    await button(page, 'Play preview').click();
    await expectQueue('Song 2 of 6');
    expect(Number(await page.getByRole('slider', { name: 'Position' }).inputValue())).toBeGreaterThanOrEqual(10);
  });

  test('with the network cut Next moves one song and says why it is silent, as does a stalled clip, and both heal', async () => {
    const { album } = site.stack.simulator.data.songNamed('Dumpweed');
    const page = await site.visit(`/albums/${album.id}`, { expectedErrors: /ERR_INTERNET_DISCONNECTED/ });
    const playing = page.getByRole('complementary', { name: 'Player' }).getByRole('status');
    const isClip = (url: URL) => url.origin === site.stack.simulator.mediaOrigin && !url.pathname.match(/\.(svg|jpg)$/);
    await button(page, 'Play album').click();
    const titles = await titlesIn(section(page, 'Songs'));
    await expectText(playing, 'Blink-182');

    await page.route(isClip, (route) => route.abort('internetdisconnected'));
    await button(page, 'Next song').click();
    await expectText(playing, `${titles[1]}\nCould not play it. Trying again…`);
    await page.unrouteAll();
    await expectText(playing, `${titles[1]}\nBlink-182`);

    const held = [];
    await page.route(isClip, (route) => held.push(route));
    await button(page, 'Next song').click();
    await expectText(playing, `${titles[2]}\nLoading the preview…`);
    await expect.poll(() => held.length).toBeGreaterThan(0);
    await held[0].continue();
    await expectText(playing, `${titles[2]}\nBlink-182`);
  });
}
