import { expect, test } from 'vitest';
import { button, expectText, link, type Site, scrollTop, section, seriousAxeFindings, titlesIn } from './support.ts';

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
    await expect.poll(() => page.evaluate('navigator.mediaSession.metadata?.title')).toBe(titles[3]);
    await pressMediaKey('pause');
    await button(bar, 'Play').waitFor();

    await page.evaluate('scrollTo(0, 100)');
    await button(bar, 'Previous song').focus();
    for (const _ of ['play', 'next', 'position', 'store', 'queue']) await page.keyboard.press('Tab');
    expect(await scrollTop(page)).toBe(100);
    await page.keyboard.press('Enter');
    const queued = bar.getByRole('list', { name: 'Queue' }).getByRole('button');
    await expect.poll(() => queued.count()).toBe(titles.length);
    expect(await seriousAxeFindings(page)).toEqual([]);
    await queued.last().click();

    await link(page, 'Pins').click();
    await expectText(playing, titles.at(-1));
    await button(bar, 'Close the player').click();
    await expect.poll(() => page.evaluate('navigator.mediaSession.metadata')).toBeNull();
  });
}
