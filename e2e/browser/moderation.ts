import { expect, test } from 'vitest';
import { signIn } from '../support/sign-in.ts';
import { write } from './pages.ts';
import {
  ADMIN_EMAIL,
  button,
  expectText,
  link,
  postComment,
  remove,
  type Site,
  section,
  seriousAxeFindings,
} from './support.ts';

export function moderation(site: Site): void {
  test('an admin suspends a person, who is told so until it is lifted, takes a playlist down, and deletes them', async () => {
    const person = await signIn(site.stack);
    const [shared, rude] = await write(
      site,
      person,
      ['Shared', 'Rude'].map((title) => `createPlaylist(title: "${title}", isPublic: true)`),
    );
    const isSeen = async ({ id }) =>
      (await site.stack.query(`{ playlist(id: "${id}") { id } }`)).data.playlist !== null;
    const theirs = await site.visit(`/songs/${site.songId('Dead Air')}`, { as: person });
    const admin = await site.visit('/people', { as: await signIn(site.stack, ADMIN_EMAIL) });
    await admin.getByRole('listitem').filter({ hasText: person.email }).getByRole('link').click();
    await button(admin, 'Suspend').click();
    await expectText(section(admin, 'Moderation'), 'is suspended');
    expect(await seriousAxeFindings(admin)).toEqual([]);

    await postComment(theirs, 'Anyone there?');
    await expectText(section(theirs, 'Comments').getByRole('alert'), /suspended/);
    await expectText(theirs.getByRole('banner'), 'Your account is suspended');

    const theirOther = await theirs.context().newPage();
    await theirOther.goto(`/playlists/${shared.id}`);
    await theirOther.getByLabel('Anyone may see it').uncheck();
    await button(theirOther, 'Save').click();
    await expect.poll(() => isSeen(shared)).toBe(false);
    await link(admin, 'Rude').click();
    await remove(button(admin, 'Take this playlist down'));
    await expect.poll(() => isSeen(rude)).toBe(false);

    await admin.goto(`/people/${person.id}`);
    await button(admin, 'Lift the suspension').click();
    await expectText(section(admin, 'Moderation'), 'in good standing');
    await theirs.evaluate('document.dispatchEvent(new Event("visibilitychange"))');
    await expect.poll(() => theirs.getByText(/suspended/).count()).toBe(0);
    expect(await theirs.getByLabel('Your comment').inputValue()).toBe('Anyone there?');

    await button(admin, 'Delete this account').click();
    await button(admin, 'Delete for good').click();
    await expectText(section(admin, 'Newest accounts'), ADMIN_EMAIL);
    expect(await section(admin, 'Newest accounts').innerText()).not.toContain(person.email);
    expect((await site.stack.query(`{ person(id: "${person.id}") { id } }`)).data).toEqual({ person: null });
  });

  test('only one’s own tags have a cross, and writing too fast says how long to wait', async () => {
    const [account, other] = [await signIn(site.stack), await signIn(site.stack)];
    const [songId, elsewhere] = [site.songId('Wool Coat'), site.songId('Dead Air')];
    const send = (fields: string[], { headers }) => site.stack.query(`mutation { ${fields.join(' ')} }`, {}, headers);
    await send([`addTag(songId: ${songId}, value: "theirs") { id }`], other);
    await send([`addTag(songId: ${songId}, value: "mine") { id }`], account);
    const page = await site.visit(`/songs/${songId}`, { as: account });
    const tags = page.getByRole('list', { name: 'Tags' });
    await button(tags, 'Take back the tag mine').waitFor();
    expect([await tags.getByRole('listitem').count(), await tags.getByRole('button').count()]).toEqual([2, 1]);

    const flood = Array.from(
      { length: 35 },
      (_, n) => `c${n}: addComment(songId: ${elsewhere}, comment: { text: "la" }) { id }`,
    );
    await send(flood, account);
    expect((await send(flood, account)).errors?.[0]).toMatchObject({ extensions: { code: 'RATE_LIMITED' } });
    await postComment(page, 'One more');
    await expectText(section(page, 'Comments').getByRole('alert'), /too often.*try again in \d+ s/s);
    expect(await page.getByLabel('Your comment').inputValue()).toBe('One more');
  });
}
