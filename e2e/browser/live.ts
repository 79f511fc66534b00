import type { Page, Route, WebSocketRoute } from 'playwright-core';
import { expect, test } from 'vitest';
import { signIn } from '../support/sign-in.ts';
import { button, expectText, hasFocus, postComment, postPin, remove, type Site, section } from './support.ts';

/** Waits for the read that follows subscribing, after which only an event can bring news. */
export async function visitLive(site: Site, path: string, baseURL?: string): Promise<Page> {
  let reads = 0;
  const page = await site.visit(path, {
    baseURL: baseURL ?? site.stack.origin,
    prepare: (blank) =>
      blank.on('response', (response) => {
        if (new URL(response.url()).searchParams.get('operationName')?.match(/^(SongPage|Comments|PinsPage)$/))
          reads += 1;
      }),
  });
  await expect.poll(() => reads).toBeGreaterThanOrEqual(2);
  return page;
}

export function live(site: Site): void {
  test('a comment, a tag, their removal and a listen show in a second browser', async () => {
    const path = `/songs/${site.songId('Here Comes the Sun')}`;
    const writer = await site.visit(path, { as: await signIn(site.stack) });
    const reader = await visitLive(site, path);
    await expectText(section(reader, 'Listeners'), '0 listens');
    await expectText(section(reader, 'Lyrics'), /(\w+.*\n+){8}/);
    await reader.getByRole('link', { name: 'Open the tab on Songsterr' }).waitFor();

    await postComment(writer, 'Still the best bridge.');
    await expectText(section(reader, 'Comments'), 'Still the best bridge.');
    await writer.getByLabel('Tag', { exact: true }).fill('sunny');
    await button(writer, 'Add tag').click();
    await expectText(section(reader, 'Listeners'), 'sunny');
    await remove(button(writer, 'Take back the tag sunny'));
    await expectText(section(reader, 'Listeners'), 'No tags yet');
    await button(writer, 'Play preview').click();
    await expectText(section(reader, 'Listeners'), /\b1 listen\b/);
    await writer.getByRole('complementary', { name: 'Player' }).getByRole('link', { name: 'Apple Music' }).waitFor();

    await remove(button(writer, 'Delete this comment'));
    await expectText(section(writer, 'Comments'), 'Nobody has commented yet');
    expect(await hasFocus(writer.getByRole('heading', { name: 'Comments' }))).toBe(true);
    await expectText(section(reader, 'Comments'), 'Nobody has commented yet');
    await reader.getByRole('link', { name: 'Backline' }).click();
    await expectText(section(reader, 'Most played'), /Here Comes the Sun.*1 listen/s);
  });

  test('a pin takes its song’s artwork, and comes and goes in a second browser and once in its author’s', async () => {
    const songId = site.songId('Ferry Home');
    const writer = await site.visit(`/pins?song=${songId}`, { as: await signIn(site.stack) });
    const reader = await visitLive(site, '/pins');
    await expectText(section(writer, 'Add a pin'), 'About “Ferry Home”');
    await postPin(writer, 'Live at the boathouse', undefined, '');

    await expectText(section(reader, 'The board').getByRole('listitem').first(), /boathouse.*Ferry Home/s);
    await expect.poll(() => writer.getByLabel('Title').inputValue()).toBe('');
    expect(await writer.getByRole('link', { name: 'Live at the boathouse' }).count()).toBe(1);
    await remove(button(writer, 'Delete the pin Live at the boathouse'));
    await writer.getByRole('link', { name: 'Live at the boathouse' }).waitFor({ state: 'detached' });
    await reader.getByRole('link', { name: 'Live at the boathouse' }).waitFor({ state: 'detached' });
  });

  test('a like and a comment show at once, and roll back when they fail', async () => {
    const page = await site.visit(`/songs/${site.songId('Either/Or')}`, {
      as: await signIn(site.stack),
      expectedErrors: /ERR_CONNECTION_RESET/,
    });
    const comments = section(page, 'Comments');
    const held: Route[] = [];
    await expectText(comments, 'Nobody has commented yet');
    await page.route('/graphql', (route) =>
      /^(SetLike|AddComment)$/.test(route.request().postDataJSON()?.operationName)
        ? held.push(route)
        : route.continue(),
    );

    await button(page, '0 likes').click();
    await postComment(page, 'Hold this thought');
    await page.getByRole('button', { name: '1 like', pressed: true }).waitFor();
    await expectText(comments.getByRole('listitem'), /Sending….*Hold this thought/s);

    await expect.poll(() => held.length).toBe(2);
    for (const route of held) await route.abort('connectionreset');
    // The comment has a key, so it is safe to send once more.
    await expect.poll(() => held.length).toBe(3);
    await held[2].abort('connectionreset');
    await page.getByRole('button', { name: '0 likes', pressed: false }).waitFor();
    await expectText(page.getByRole('alert').last(), 'Your like was not saved');
    await expectText(comments, /could not be reached.*Nobody has commented yet/s);
    expect(await page.getByLabel('Your comment').inputValue()).toBe('Hold this thought');
  });

  test('a dropped connection reconnects, catches up, and is live again', async () => {
    const songId = site.songId('Room #9');
    const { headers } = await signIn(site.stack);
    const comment = (text: string) =>
      site.stack.query(`mutation { addComment(songId: ${songId}, comment: { text: "${text}" }) { id } }`, {}, headers);
    let isCut = false;
    let socket: WebSocketRoute | undefined;
    const page = await site.visit(`/songs/${songId}`, {
      prepare: (blank) =>
        blank.routeWebSocket(/graphql/, (route) => {
          socket = route;
          if (isCut) route.close({ code: 1001 });
          else route.connectToServer();
        }),
    });
    const comments = section(page, 'Comments');
    await expectText(comments, /Live.*Nobody has commented yet/s);

    isCut = true;
    await socket?.close({ code: 1001 });
    await expectText(comments, 'Connecting…');
    await comment('While you were away');
    expect(await comments.innerText()).not.toContain('While you were away');

    isCut = false;
    await expectText(comments, /Live.*While you were away/s);
    await comment('Welcome back');
    await expectText(comments, /Welcome back.*While you were away/s);
  });
}
