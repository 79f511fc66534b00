import type { Locator, Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { signIn } from '../support/sign-in.ts';
import { button, downloaded, expectText, link, PHONE, recordQueries, type Site, section, settled } from './support.ts';

const LONG_TOUR = 'Wolves & Weathervanes';

const rows = (page: Page, title: string): Locator => section(page, title).getByRole('listitem');

export function concerts(site: Site): void {
  test('a listener follows two artists, sees their concerts near Chicago with the weather, and saves one', async () => {
    const account = await signIn(site.stack);
    const followed = async () =>
      (await site.stack.query('{ me { followedArtists { name } } }', {}, account.headers)).data.me.followedArtists;
    const page = await site.visit('/', { as: account });
    await expectText(section(page, 'Your artists on tour'), 'Follow artists from their pages');
    for (const name of ['Blink-182', 'AC/DC']) {
      await link(page.getByLabel('Searches to try'), name).click();
      await link(section(page, 'Top result'), name).click();
      await button(page, 'Follow').click();
      await button(page, 'Following').waitFor();
      await expect.poll(followed).toContainEqual({ name });
      await link(page, 'Backline').click();
    }
    await expectText(rows(page, 'Your artists on tour').nth(2), /(Blink-182|AC\/DC).*\d°C/s);

    await link(page, 'Concerts').click();
    await page.getByLabel('Town').fill('Chicago');
    await page.keyboard.press('Enter');
    const mine = rows(page, 'Artists you follow');
    await expectText(mine.filter({ hasText: 'AC/DC' }).first(), /\d°C/);
    const blink = mine.filter({ hasText: 'Blink-182' });
    await expectText(blink, /Lakefront Fieldhouse · Chicago.*\d°C/s);

    const file = await downloaded(button(blink, /^Add to calendar/));
    const day = (await blink.locator('time').getAttribute('datetime'))?.replaceAll('-', '');
    expect(file).toContain(`DTSTART;TZID=America/Chicago:${day}T200000\r\n`);
    expect(file).toContain('SUMMARY:Blink-182 at Lakefront Fieldhouse\r\n');

    await page.goto(site.artistPath('Blink-182'));
    const again = await downloaded(
      button(rows(page, 'On tour').filter({ hasText: 'Lakefront Fieldhouse' }), /^Add to calendar/),
    );
    const [first, second] = [file, again].map(
      (text) => text.match(/^UID:(?<uid>.+?)^SEQUENCE:(?<sequence>\d+)/ms)?.groups,
    );
    expect(second.uid).toBe(first.uid);
    expect(Number(second.sequence)).toBeGreaterThanOrEqual(Number(first.sequence));
  });

  test('the browser’s location is asked for on a click and sent rounded, and the days narrow the list', async () => {
    const sent = [];
    const page = await site.visit('/concerts', {
      geolocation: { latitude: 41.878113, longitude: -87.629799 },
      permissions: ['geolocation'],
      prepare: recordQueries(sent),
    });
    await expectText(page.getByRole('main'), 'Type a town, or use your location');
    expect(sent.map(({ name }) => name)).not.toContain('ConcertsPage');
    await button(page, 'Use my location').click();
    const near = rows(page, 'Near you');
    await expectText(near.first(), /\d°C/);
    expect(sent.at(-1).variables.near).toEqual({ latitude: 41.9, longitude: -87.6, radiusKm: 100 });

    const days = () => near.locator('time').evaluateAll((all) => all.map((each) => each.getAttribute('datetime')));
    const day = (await days())[5];
    await page.getByLabel('From').fill(day);
    await page.getByLabel('To', { exact: true }).fill(day);
    await button(page, 'Find concerts').click();
    await expect.poll(async () => new Set(await days())).toEqual(new Set([day]));
  });

  test('on a phone the results are on the screen, and only a place that one chose is remembered, by its address', async () => {
    const page = await site.visit('/concerts', { viewport: PHONE });
    await page.getByLabel('Town').fill('Chicago');
    await page.keyboard.press('Enter');
    const first = page.getByRole('list', { name: 'Concerts' }).getByRole('listitem').first();
    expect((await first.boundingBox()).y).toBeLessThan(PHONE.height - 80);

    await page.goto('/concerts?at=51.5,-0.1');
    await section(page, 'Near 51.5° N, 0.1° W').waitFor();
    await button(page, /^Change/).click();
    await button(page, 'Weekend').click();
    await link(page, 'Concerts').click();
    await page.waitForURL('/concerts?town=Chicago');
  });

  test('"Tonight" is the day on which it is pressed, a stream goes by the reader’s clock, and a support slot says so', async () => {
    const page = await site.visit('/concerts?town=Chicago', { timezoneId: 'Asia/Tokyo' });
    await settled(page);
    const later = new Date(Date.now() + 86_400_000);
    await page.clock.setFixedTime(later);
    await button(page, 'Tonight').click();
    expect(new URL(page.url()).searchParams.get('from')).toBe(
      later.toLocaleDateString('sv', { timeZone: 'Asia/Tokyo' }),
    );

    const { data } = await site.stack.query(
      `{ artist(id: ${site.artistId('The Paper Lighthouses')}) { events(limit: 12) { isOnline datetime } } }`,
    );
    const start = new Date(data.artist.events.find(({ isOnline }) => isOnline).datetime);
    await page.goto(site.artistPath('The Paper Lighthouses'));
    const clock = start.toLocaleTimeString('en-GB', { timeZone: 'Asia/Tokyo', hour: 'numeric', minute: '2-digit' });
    await expectText(rows(page, 'On tour').filter({ hasText: 'Online' }), `${clock} GMT+9`);
    await page.goto(site.artistPath('Moth Radio'));
    await expectText(rows(page, 'On tour').filter({ hasText: 'Phoenix' }), 'Supporting Blink-182');
  });

  test('a long tour shows more to its end, a sold-out concert says so, and no credit wraps', async () => {
    const { data } = await site.stack.query(
      `{ artist(id: ${site.artistId(LONG_TOUR)}) { events(limit: 200) { id } } }`,
    );
    expect(data.artist.events.length).toBeGreaterThan(30);
    const page = await site.visit(site.artistPath(LONG_TOUR));
    const more = button(section(page, 'On tour'), 'Show more');
    for (const count of [24, data.artist.events.length]) {
      await more.click();
      await expect.poll(() => rows(page, 'On tour').count()).toBe(count);
    }
    expect(await more.count()).toBe(0);

    await page.goto(site.artistPath('The Paper Lighthouses'));
    await settled(page);
    await expectText(rows(page, 'On tour').filter({ hasText: 'Lantern Hall' }), 'Sold out');
    const credit = await page.getByText('Bandsintown · Ticketmaster').first().boundingBox();
    expect(credit?.height).toBeLessThan(25);
  });
}
