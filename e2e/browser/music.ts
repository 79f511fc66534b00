import { gzipSync } from 'node:zlib';
import type { Response } from 'playwright-core';
import { expect, test } from 'vitest';
import { button, expectText, type Site, section, settled } from './support.ts';

const FIRST_CONCERT = `{ artists(name: "Blink-182", limit: 1) { events(limit: 30) {
  date time venue { name } tickets { url }
  weather { condition C: temperature(unit: C) { high } F: temperature(unit: F) { high } }
} } }`;

export function music(site: Site): void {
  test('a new install has music on its first page, says that it is sample data, and needs under 200 KB of script', async () => {
    const scripts: Response[] = [];
    const page = await site.visit('/', {
      prepare: (blank) => blank.on('response', (reply) => reply.url().endsWith('.js') && scripts.push(reply)),
    });
    await settled(page);

    await expectText(page.getByRole('banner'), 'Sample data');
    expect(await section(page, 'Start with a little sun').locator('img').count()).toBe(6);
    const sizes = await Promise.all(scripts.map(async (script) => gzipSync(await script.body()).length));
    expect(sizes.length).toBeGreaterThan(0);
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(200_000);
  });

  test('the keyboard alone goes from a search to an artist to the weather at each concert', async () => {
    const searches: string[] = [];
    const page = await site.visit('/', {
      // Far from every venue, where a date that was taken for an instant would fall on another day.
      timezoneId: 'Pacific/Pago_Pago',
      prepare: (blank) =>
        blank.on('request', (request) => {
          const { searchParams } = new URL(request.url());
          if (searchParams.get('operationName') === 'SearchPage') searches.push(searchParams.get('variables') ?? '');
        }),
    });
    const tabTo = async (selector: string): Promise<void> => {
      await page.locator(selector).first().waitFor();
      for (let presses = 0; (await page.locator(`${selector}:focus`).count()) === 0; presses += 1) {
        expect(presses).toBeLessThan(15);
        await page.keyboard.press('Tab');
      }
    };

    await tabTo('input[type=search]');
    await page.keyboard.type('blink-182');
    await page.keyboard.press('Enter');
    await tabTo('a[href^="/artists/"]');
    await page.keyboard.press('Enter');
    await page.getByRole('img', { name: /^Highs and lows at 12 concerts/ }).waitFor();

    expect(searches.map((variables) => JSON.parse(variables).text)).toEqual(['blink-182']);
    expect(await page.title()).toBe('Blink-182 · Backline');
    const { events } = (await site.stack.query(FIRST_CONCERT)).data.artists[0];
    const [{ date, time, venue, tickets, weather }] = events;
    const concerts = page.getByRole('list', { name: 'Concerts' }).getByRole('listitem');
    expect(await concerts.count()).toBe(events.length);
    const text = await concerts.first().innerText();
    for (const fact of [venue.name, time, weather.condition, `${weather.C.high}°C`, 'Forecast']) {
      expect(text).toContain(fact);
    }
    expect(text).toMatch(new RegExp(`, ${Number(date.slice(8))} \\w+ ${date.slice(0, 4)}`));
    expect(await concerts.first().getByRole('link').getAttribute('href')).toBe(tickets.url);
    await expectText(concerts.last(), 'That day last year');
    await section(page, 'On tour').getByRole('link', { name: 'Open-Meteo.com' }).waitFor();

    await button(page, '°F').press('Enter');
    await expectText(concerts.first(), `${weather.F.high}°F`);
    await page.reload();
    await expectText(concerts.first(), `${weather.F.high}°F`);
  });

  test('a search is paged and filtered by kind, and going back finds the pages that were loaded', async () => {
    const page = await site.visit('/search?q=the');
    const results = page.getByRole('list', { name: 'Results' }).getByRole('listitem');
    await button(page, 'Show more').click();
    await expect.poll(() => results.count()).toBe(48);

    await page.getByRole('link', { name: 'Albums', exact: true }).click();
    await expect
      .poll(async () => new Set((await results.allInnerTexts()).map((text) => text.includes('Album ·'))))
      .toEqual(new Set([true]));
    await page.goBack();
    await expect.poll(() => results.count()).toBe(48);
  });

  test('views with nothing to show say so', async () => {
    const page = await site.visit('/search?q=zzzzqq');
    await expectText(page.getByRole('main'), 'Nothing matches');
    await page.goto(site.artistPath('Slow Loris Orchestra'));
    await expectText(section(page, 'On tour'), 'No concerts are announced');
    await page.goto(`/songs/${site.songId('Dead Air')}`);
    await expectText(section(page, 'Lyrics'), 'No lyrics were found');
    await page.getByRole('link', { name: 'Search Songsterr' }).waitFor();
    await page.goto('/albums/1');
    await expectText(page.locator('h1'), 'No such album');
  });
}
