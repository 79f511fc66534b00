import type { Locator, Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { signIn } from '../support/sign-in.ts';
import { pagesOf, write } from './pages.ts';
import {
  button,
  cookieOf,
  expectText,
  link,
  moveTo,
  postComment,
  type Site,
  section,
  whollySettled,
} from './support.ts';

/** Searching saves nothing, and signing in needs no sign-in. */
const formsOf = (page: Page): Promise<Locator[]> => page.locator('main :is(form.form, form.inline-form)').all();
const textFields = (form: Locator): Locator => form.locator('textarea, input:not([type=checkbox], [type=number])');
const valuesOf = (form: Locator): Promise<string[]> =>
  textFields(form).evaluateAll((all) => all.map(({ value }) => value));

function recordMutations(page: Page): { operationName: string; variables: Record<string, unknown> }[] {
  const sent = [];
  page.on('request', (request) => {
    const body = request.method() === 'POST' && request.postDataJSON();
    if (body && !body.query?.startsWith('query')) sent.push(body);
  });
  return sent;
}

export function losingNothing(site: Site): void {
  test('on every page, a double click on anything that removes only asks', async () => {
    const { account, paths } = await pagesOf(site);
    const page = await site.visit('/credits', { as: account });
    const sent = recordMutations(page);
    const asked = new Set<string>();
    for (const path of paths) {
      await moveTo(page, path);
      await whollySettled(page);
      for (const list of await page.locator('main section').all()) {
        const removal = button(list, /^(Delete|Remove|Take) /).first();
        if ((await removal.count()) === 0) continue;
        await removal.dblclick();
        asked.add((await page.getByRole('dialog').getByRole('heading').innerText()).split(' ', 3).join(' '));
        await button(page, 'Cancel').click();
      }
    }
    expect(sent).toEqual([]);
    expect([...asked]).toEqual(
      expect.arrayContaining([
        'Delete the pin',
        'Delete this comment?',
        'Remove the tag',
        'Delete this playlist?',
        'Delete your account?',
        'Delete this account?',
      ]),
    );
    expect(asked.size).toBe(7);
  });

  test('on every page, what was typed outlasts a sign-in that has ended, and a reload', async () => {
    const { account, paths } = await pagesOf(site);
    const page = await site.visit('/credits', { as: account });
    let count = 0;
    for (const path of paths.filter((each) => each !== '/sign-in')) {
      await moveTo(page, path);
      await whollySettled(page);
      for (const form of await formsOf(page)) {
        count += 1;
        const text = `https://example.com/${count}`;
        for (const field of await textFields(form).all()) await field.fill(text);
        const typed = await valuesOf(form);
        await page.context().clearCookies();
        await form.locator('[type=submit]').click();
        await expectText(page.getByRole('banner'), 'Your sign-in has ended');
        await link(page.getByRole('banner'), 'Sign in').waitFor();
        // The profile and a private playlist are not for someone who is signed out, so there the form has gone.
        if (!/^\/(profile|playlists\/)/.test(path)) {
          await expectText(form.getByRole('alert'), 'not signed in');
          expect(await valuesOf(form), path).toEqual(typed);
        }
        await page.context().addCookies([cookieOf(account, site.stack)]);
        await page.reload();
        await expect.poll(() => valuesOf(form), { message: path }).toEqual(typed);
        await whollySettled(page);
      }
    }
    expect(count).toBe(7);
  });

  test('a form follows a change made in another tab, and sends only what was changed in it', async () => {
    const account = await signIn(site.stack);
    const [{ id }] = await write(site, account, ['createPlaylist(title: "Ours", isPublic: true)']);
    const page = await site.visit(`/playlists/${id}`, { as: account });
    const sent = recordMutations(page);
    const save = async (): Promise<unknown> => {
      await button(page, 'Save').click();
      await page.getByText('Saved.').waitFor();
      await button(page, 'Dismiss').click();
      return sent.at(-1)?.variables;
    };
    await page.getByLabel('Title').fill('Mine');
    await write(site, account, [`updatePlaylist(id: "${id}", isPublic: false)`]);
    expect(await save()).toEqual({ id, title: 'Mine' });
    expect(await page.getByLabel('Anyone may see it').isChecked()).toBe(false);

    await link(page, 'Your profile').click();
    await page.getByLabel('Name').waitFor();
    await link(page, 'Pins').click();
    await write(site, account, ['updateProfile(profile: { name: "Elsewhere" })']);
    await page.goBack();
    await expect.poll(() => page.getByLabel('Name').inputValue()).toBe('Elsewhere');
    await page.getByLabel('Picture').fill('https://example.com/me.png');
    expect(await save()).toEqual({ profile: { avatarURL: 'https://example.com/me.png' } });
  });

  test('a comment whose responses are lost is there once, however often it is sent', async () => {
    const songId = site.songId('Estuary');
    const page = await site.visit(`/songs/${songId}`, {
      as: await signIn(site.stack),
      expectedErrors: /ERR_CONNECTION_RESET/,
    });
    await page.route(/\/graphql$/, async (route) => {
      const response = await route.fetch();
      if ((await response.text()).includes('"addComment"')) await route.abort('connectionreset');
      else await route.fulfill({ response });
    });
    await postComment(page, 'Only once');
    await expectText(section(page, 'Comments').getByRole('alert'), 'could not be reached');
    await page.unrouteAll({ behavior: 'wait' });
    await page.reload();
    await button(page, 'Comment').click();
    await expect.poll(() => page.getByLabel('Your comment').inputValue()).toBe('');
    expect((await site.stack.query(`{ song(id: ${songId}) { commentCount } }`)).data.song.commentCount).toBe(1);
  });
}
