import { afterEach, expect, onTestFinished, test } from 'vitest';
import { signIn } from '../support/sign-in.ts';
import { button, expectText, type Site, section, seriousAxeFindings } from './support.ts';

export function failures(site: Site): void {
  afterEach(() => site.stack.simulator.clearFaults());

  test('slow lyrics hold up nothing else', async () => {
    const release = site.stack.simulator.hold('lrclib');
    onTestFinished(release);
    const page = await site.visit(`/songs/${site.songId('Aliens Exist')}`);
    await expectText(section(page, 'Listeners'), '0 likes');
    await page.getByRole('link', { name: /Songsterr/ }).waitFor();
    await expectText(section(page, 'Lyrics'), 'Loading lyrics');
    release();
    await expectText(section(page, 'Lyrics'), 'From LRCLIB');
  });

  test('with the weather service down every concert shows, and trying again brings the weather', async () => {
    await site.stack.stop('weather');
    const page = await site.visit(site.artistPath('AC/DC'));
    const tour = section(page, 'On tour');
    const concerts = tour.getByRole('listitem');
    await expectText(tour.getByRole('alert'), 'Could not load the weather');
    await expectText(concerts.first(), /Weather unavailable.*Tickets/s);
    const count = await concerts.count();
    expect(await section(page, 'Songs').getByRole('listitem').count()).toBeGreaterThan(0);
    expect(await seriousAxeFindings(page)).toEqual([]);

    await site.stack.start('weather');
    await button(tour, 'Try again').click();
    await expectText(concerts.first(), /\d°C/);
    expect(await concerts.count()).toBe(count);
    expect(await tour.getByRole('alert').count()).toBe(0);
  });

  test('with the community service down a song still shows, and the rest comes back by itself', async () => {
    const songId = site.songId('First Date');
    const account = await signIn(site.stack);
    await site.stack.stop('community');
    const page = await site.visit(`/songs/${songId}`, { as: account });
    await expectText(section(page, 'Lyrics'), 'From LRCLIB');
    await expectText(section(page, 'Comments'), 'Could not load comments');
    await expectText(section(page, 'Listeners'), 'Could not load likes and tags');
    const board = section(await site.visit('/pins'), 'The board');
    await expectText(board, 'Could not load pins');
    expect(await board.innerText()).not.toMatch(/Nothing is pinned|Show more/);

    await site.stack.start('community');
    await site.stack.query(
      `mutation { addComment(songId: ${songId}, comment: { text: "Back" }) { id } }`,
      {},
      account.headers,
    );
    await expectText(section(page, 'Comments').getByRole('listitem'), 'Back');
    await page.getByLabel('Your comment').waitFor();
    await expectText(section(page, 'Listeners'), '0 likes');
  });

  test('one provider’s failure is a note above the other’s concerts, and refused keys are named', async () => {
    const { simulator } = site.stack;
    await simulator.setFault('bandsintown', 403);
    const page = await site.visit(site.artistPath('Sigur Rós'));
    const tour = section(page, 'On tour');
    await expectText(tour, /“bandsintown” did not answer.*°C/s);
    expect(await tour.getByRole('alert').count()).toBe(1);

    await simulator.setFault('ticketmaster', { status: 401, body: '{"fault":{"faultstring":"Invalid ApiKey"}}' });
    await page.goto(site.artistPath('Florence + the Machine'));
    await expectText(tour.getByRole('alert'), /Could not load concerts.*(BANDSINTOWN_APP_ID|TICKETMASTER_API_KEY)/s);
    await expectText(page.locator('h1'), 'Florence + the Machine');
  });

  test('a failed search is never shown, or remembered, as one that found nothing', async () => {
    await site.stack.stop('catalog');
    const page = await site.visit('/search?q=moth');
    await expectText(page.getByRole('alert'), 'Could not load results');
    expect(await page.getByRole('main').innerText()).not.toMatch(/Nothing matches|Show more/);

    await page.getByRole('link', { name: 'Pins' }).click();
    await site.stack.start('catalog');
    await page.goBack();
    await page.getByRole('link', { name: 'Moth Radio', exact: true }).waitFor();
  });
}
