import { expect, test } from 'vitest';
import { signIn } from '../support/sign-in.ts';
import {
  button,
  expectText,
  hasFocus,
  link,
  postComment,
  postPin,
  type Site,
  searchBox,
  section,
  seriousAxeFindings,
  titlesIn,
  whollySettled,
} from './support.ts';

const MARKUP = `<img src=x onerror="alert(1)"></script><b id="made">&amp;'`;

export function accounts(site: Site): void {
  test('the mailed link signs in once, with a cookie that scripts cannot read, and both tabs go back to the song', async () => {
    const songPath = `/songs/${site.songId('Wool Coat')}`;
    const page = await site.visit(songPath);
    await section(page, 'Comments').getByRole('link', { name: 'Sign in' }).click();
    await page.getByLabel('Email address').fill('listener@example.com');
    await button(page, 'Send me a link').click();
    await page.getByRole('heading', { name: 'Check your terminal' }).waitFor();
    const mailed = () => site.stack.logs.find((entry) => entry.link && entry.email === 'listener@example.com')?.link;
    await expect.poll(mailed).toBeDefined();

    const otherTab = await page.context().newPage();
    await otherTab.goto(String(mailed()));
    await otherTab.waitForURL(songPath);
    await page.waitForURL(songPath);
    expect(await page.context().cookies()).toMatchObject([{ httpOnly: true, sameSite: 'Strict' }]);
    await button(page, '0 likes').click();
    await expectText(button(page, /like/), '1 like');
    await expect
      .poll(async () => (await site.stack.query(`{ song(id: ${site.songId('Wool Coat')}) { likes } }`)).data)
      .toEqual({ song: { likes: 1 } });
    await page.getByRole('link', { name: 'Your profile' }).click();
    await expectText(section(page, 'Songs you like'), 'Wool Coat');

    await button(page, 'Sign out').click();
    await page.getByRole('link', { name: 'Sign in' }).waitFor();
    await link(otherTab.getByRole('banner'), 'Sign in').waitFor();
    expect(await page.context().cookies()).toEqual([]);
    await page.goto(String(mailed()));
    await expectText(page.locator('h1'), 'This link does not work');
  });

  test('Follow, pressed before signing in at the OpenID Connect issuer, is done after it', async () => {
    const path = site.artistPath('Early Pressing');
    const page = await site.visit(path, { otherOrigin: site.issuerOrigin, expectedErrors: /status of 404/ });
    await link(page, 'Follow').click();
    await button(page, /^Sign in with 127/).click();
    await page.getByLabel('Subject').fill('a-listener');
    await page.getByLabel('Email').fill('by-issuer@example.com');
    await button(page, 'Sign in').click();
    await page.waitForURL(path);
    await button(page, 'Following').waitFor();
    await link(page, 'Your profile').click();
    await expectText(page.getByRole('main'), /by-issuer@example.com.*Artists you follow\s+Early Pressing/s);

    await link(page, 'Backline').click();
    await whollySettled(page);
    await expectText(
      section(page, 'New from your artists').getByRole('listitem').first(),
      /Due \d+ \w+ · Early Pressing/,
    );
    await page.goto('/sign-in/callback?code=forged&state=forged');
    await expectText(page.locator('h1'), 'You were not signed in');
  });

  test('an account is deleted only after a confirmation', async () => {
    const account = await signIn(site.stack);
    const person = async () => (await site.stack.query(`{ person(id: "${account.id}") { id } }`)).data?.person;
    const page = await site.visit('/profile', { as: account });
    await button(page, 'Delete your account').click();
    await button(page, 'Cancel').click();
    expect(await person()).toEqual({ id: account.id });

    await button(page, 'Delete your account').click();
    await button(page, 'Delete for good').click();
    await page.getByRole('link', { name: 'Sign in' }).waitFor();
    expect(await person()).toBeNull();
  });

  test('a playlist is generated, reordered, edited, shared, added to and deleted', async () => {
    const page = await site.visit('/playlists', { as: await signIn(site.stack) });
    const songs = section(page, 'Songs').getByRole('listitem');
    // Left blank, a genre is drawn at random, and later tests would meet another store each time.
    await page.getByLabel('About').fill('Rock');
    await page.getByLabel('Number of songs').fill('5');
    await button(page, 'Generate').click();
    await expect.poll(() => songs.count()).toBe(5);
    const address = page.url();
    await button(songs.first(), /^Remove /).press('Enter');
    await button(page.getByRole('dialog'), 'Remove').press('Enter');
    await expect.poll(() => songs.count()).toBe(4);
    expect(await hasFocus(button(songs.first(), /^Remove /))).toBe(true);

    const titles = () => titlesIn(section(page, 'Songs'));
    const [a, b, c, d] = await titles();
    const handle = (index: number) => button(songs.nth(index), /^Move /);
    await handle(0).press('Space');
    await page.getByText('Over position 1 of 4').waitFor({ state: 'attached' });
    await page.keyboard.press('ArrowDown');
    await page.getByText('Over position 2 of 4').waitFor({ state: 'attached' });
    await page.keyboard.press('Space');
    await expect.poll(titles).toEqual([b, a, c, d]);
    await expect.poll(() => hasFocus(handle(1))).toBe(true);
    await handle(3).hover();
    await page.mouse.down();
    const { x, y } = await handle(0).boundingBox();
    await page.mouse.move(x, y + 10, { steps: 4 });
    await page.getByText('Over position 1 of 4').waitFor({ state: 'attached' });
    await page.mouse.up();
    await expect.poll(titles).toEqual([d, b, a, c]);

    const stranger = await site.visit(address);
    await expectText(stranger.locator('h1'), 'No such playlist');
    await page.getByLabel('Title').fill('Night drive');
    await page.getByLabel('Anyone may see it').check();
    await button(page, 'Save').click();
    await expectText(page.locator('h1'), 'Night drive');
    await searchBox(page).fill('brushes');
    await page.keyboard.press('Enter');
    await button(page, 'Like Brushes').click();
    await page.getByRole('button', { name: 'Like Brushes', pressed: true }).waitFor();
    await button(page, 'Add Brushes to a playlist').click();
    await button(page, /^Night drive/).waitFor();
    expect(await seriousAxeFindings(page)).toEqual([]);
    await button(page, /^Night drive/).click();
    await link(page, 'Night drive').click();
    await expect.poll(titles).toEqual([d, b, a, c, 'Brushes']);
    await page.getByRole('button', { name: 'Like Brushes', pressed: true }).waitFor();
    await stranger.reload();
    await expectText(stranger.getByRole('main'), /Night drive.*5 songs/s);
    expect(await button(stranger, /^(Remove|Move|Save)/).count()).toBe(0);

    await button(page, 'Delete this playlist').click();
    await button(page, 'Delete for good').click();
    await expectText(section(page, 'Yours'), 'You have none yet');
  });

  test('markup that is typed into each text field stays text', async () => {
    const page = await site.visit('/profile', { as: await signIn(site.stack) });
    const main = page.getByRole('main');
    const expectPlainText = async (where = main, text = MARKUP): Promise<void> => {
      await expect.poll(() => where.textContent()).toContain(text);
      expect(await page.locator('#made, img[src="x"]').count()).toBe(0);
    };

    await page.getByLabel('Name').fill(MARKUP);
    await page.getByLabel('Picture').fill('https://example.com/"><b/id=made>');
    await button(page, 'Save').click();
    await expectPlainText(page.locator('h1'));

    await searchBox(page).fill(`find ${MARKUP}`);
    await page.keyboard.press('Enter');
    await expectPlainText(page.locator('h1'), `find ${MARKUP}`);

    await page.getByRole('link', { name: 'Pins' }).click();
    await postPin(page, MARKUP, 'javascript:alert(1)');
    await expectText(page.getByRole('alert'), /link.*http/);
    await postPin(page, `pin ${MARKUP}`, 'https://example.com/"><b/id=made>');
    await expectPlainText(section(page, 'The board'), `pin ${MARKUP}`);

    await page.getByRole('link', { name: 'Playlists' }).click();
    await page.getByLabel('About').fill(MARKUP);
    await button(page, 'Generate').click();
    await page.getByRole('alert').waitFor();
    await section(page, 'Start an empty one').getByLabel('Title').fill(`list ${MARKUP}`);
    await button(page, 'Create').click();
    await expectPlainText(page.locator('h1'), `list ${MARKUP}`);

    await page.goto(`/songs/${site.songId('Screen Door')}`);
    await page.getByLabel('Tag', { exact: true }).fill(MARKUP);
    await button(page, 'Add tag').click();
    await expectPlainText(page.getByRole('list', { name: 'Tags' }));
    await postComment(page, `comment ${MARKUP}`);
    await expectPlainText(section(page, 'Comments').getByRole('list'), `comment ${MARKUP}`);

    await page.goto('/sign-in');
    await page.getByLabel('Email address').fill(MARKUP);
    await button(page, 'Send me a link').click();
    expect(await page.locator('input[type=email]:invalid').count()).toBe(1);
  });

  test('the page itself refuses to turn a string into markup', async () => {
    const page = await site.visit('/credits', { expectedErrors: /TrustedHTML/ });
    await expect(page.evaluate('document.body.innerHTML = "<b>made</b>"')).rejects.toThrow('TrustedHTML');
  });
}
