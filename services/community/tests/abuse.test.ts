import { stubServer } from '@backline/service/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { settings } from '../src/config.ts';
import { ADMIN_EMAIL, codesOf, newClient, openWorld, PIN, times } from './support/community.ts';

const LIMITS = Object.keys(settings).filter((name) => /_PER_(MINUTE|PERSON)$/.test(name));
const allAt = (pattern, value) =>
  Object.fromEntries(LIMITS.filter((name) => pattern.test(name)).map((name) => [name, value]));

const world = await openWorld();
const [community, replica, slow, small] = await Promise.all(
  [{}, {}, allAt(/MINUTE/, '2'), allAt(/PERSON/, '2')].map(world.open),
);
const admin = await community.signIn(ADMIN_EMAIL);

const song = (index) => `songId: "${world.songIds[index]}"`;
/** Each write, made different by `index`, with the settings for its rate and its total. */
const WRITES = [
  ['PINS', 'PINS', () => `addPin(pin: { title: "A", link: "${PIN.link}", image: "${PIN.image}" })`],
  ['COMMENTS', 'COMMENTS', (index) => `addComment(${song(index)}, comment: { text: "A" })`],
  ['TAGS', 'TAGS', (index) => `addTag(${song(index)}, value: "a")`],
  ['LIKES', 'LIKES', (index) => `setLike(${song(index)}, like: ADD)`],
  ['FOLLOWS', 'FOLLOWS', (index) => `setFollow(artistId: "${world.artistIds[index]}", follow: ADD)`],
  ['PLAYLISTS', 'PLAYLISTS', () => 'createPlaylist(title: "A")'],
  ['PLAYLISTS', 'PLAYLISTS', () => 'createRandomizedPlaylist(title: "A", about: "Rock", size: 1)'],
  ['LISTENS', undefined, (index) => `recordListen(${song(index)})`],
  ['EDITS', undefined, () => 'updateProfile(profile: { name: "A" })'],
  ['EDITS', undefined, (index) => `removeTag(${song(index)}, value: "a")`],
].map(([rate, total, field]) => ({ rate: `${rate}_PER_MINUTE`, total: total && `MAX_${total}_PER_PERSON`, field }));
const [pin, , , like] = WRITES;

const aliased = (count, field) =>
  `mutation { ${Array.from({ length: count }, (_, index) => `f${index}: ${field(index)} { id }`).join(' ')} }`;
const refusalsOf = ({ errors = [] }) => errors.map(({ path, extensions }) => [path[0], extensions]);

it('has a row for every limit', () => {
  expect(new Set(WRITES.flatMap(({ rate, total }) => [rate, total ?? rate]))).toEqual(new Set(LIMITS));
});

describe('a rate', () => {
  it.each(WRITES)('$rate counts each aliased field', async ({ rate, field }) => {
    const { ask } = await slow.signIn();
    expect(refusalsOf(await ask(aliased(3, field)))).toEqual([
      ['f2', { code: 'RATE_LIMITED', limit: rate, retryAfterSeconds: expect.any(Number) }],
    ]);
  });

  it('by default stores 60 pins a minute on all replicas together, and holds back nothing else', async () => {
    const [person, other] = await times(2, () => community.signIn());
    const responses = await times(4, (index) =>
      [community, replica][index % 2].as(person.headers).ask(aliased(17, pin.field)),
    );
    expect(responses.flatMap(codesOf)).toEqual(Array(8).fill('RATE_LIMITED'));
    expect(await world.sql('select from pins where person_id = $1', [person.id])).toHaveLength(60);
    await Promise.all([person.data(aliased(1, like.field)), other.data(aliased(1, pin.field))]);
    await world.sql("update rate_limits set uses[1] = now() - interval '1 minute'");
    expect(codesOf(await person.ask(aliased(1, pin.field)))).toEqual([]);
  });

  it('is not reset by deleting the account and opening another', async () => {
    const { data, email } = await slow.signIn();
    await data(aliased(2, pin.field));
    await data('mutation { deleteAccount }');
    expect(codesOf(await (await slow.signIn(email)).ask(aliased(1, pin.field)))).toEqual(['RATE_LIMITED']);
  });

  it('counts the listens of someone signed out by their address', async () => {
    const listens = aliased(3, (index) => `recordListen(${song(index)})`);
    const responses = await times(2, () => slow.as(newClient()).ask(listens));
    expect(responses.map(codesOf)).toEqual([['RATE_LIMITED'], ['RATE_LIMITED']]);
  });
});

describe('a total', () => {
  it.each(WRITES.filter(({ total }) => total))('$total holds against concurrent writes', async ({ total, field }) => {
    const { ask } = await small.signIn();
    const responses = await times(4, (index) => ask(aliased(1, () => field(index))));
    expect(responses.flatMap(refusalsOf)).toEqual(Array(2).fill(['f0', { code: 'RATE_LIMITED', limit: total }]));
  });

  it('allows a repeat that adds nothing, and has room again after a removal', async () => {
    const { data } = await small.signIn();
    await data(aliased(2, like.field));
    await data(aliased(2, like.field));
    await data(`mutation { a: setLike(${song(0)}, like: REMOVE) { id } b: ${like.field(2)} { id } }`);
  });
});

describe('a suspension', () => {
  const suspend = ({ id }) => admin.ask(`mutation { setSuspended(personId: "${id}", suspended: true) { id } }`);

  it.each(['signOut', 'deleteAccount'])('holds at once on every replica, and leaves %s', async (name) => {
    const person = await community.signIn();
    const elsewhere = replica.as(person.headers);
    await elsewhere.data(aliased(1, pin.field));
    await suspend(person);
    expect(codesOf(await elsewhere.ask(aliased(1, pin.field)))).toEqual(['FORBIDDEN']);
    expect(await elsewhere.data(`mutation { ${name} }`)).toEqual({ [name]: true });
  });

  it.each([
    ['setSuspended(personId: $id, suspended: true) { id }', 'FORBIDDEN'],
    ['deletePerson(personId: $id)', 'UNAUTHENTICATED'],
  ])('by %s stops a write that is already on its way', async (field, code) => {
    const { id, headers } = await community.signIn();
    const catalog = await stubServer(async () => {
      await admin.data(`mutation ($id: ID!) { ${field} }`, { id });
      return { body: { data: { song: { id: world.songIds[0] } } } };
    });
    onTestFinished(catalog.close);
    const held = await world.open({ CATALOG_SUBGRAPH_URL: catalog.origin });
    expect(codesOf(await held.as(headers).ask(aliased(1, like.field)))).toEqual([code]);
    expect(await world.sql('select from likes where person_id = $1', [id])).toEqual([]);
  });

  it("cannot be an admin's own, which they could not lift", async () => {
    expect(codesOf(await suspend(admin))).toEqual(['BAD_USER_INPUT']);
  });
});

describe('deleting an account that wrote more than one round removes', () => {
  const rowsOf = async ({ id }) =>
    (await world.sql('select from tags where person_id = $1 union all select from people where id = $1', [id])).length;

  async function prolificPerson(songId) {
    const person = await community.signIn();
    await world.sql(`
      insert into tags select '${songId}', 'spam ' || n, '${person.id}', false from generate_series(1, 2100) n;
      insert into comments (person_id, song_id, text) select '${person.id}', '${songId}', 'Spam' from generate_series(1, 600);
      insert into pins (person_id, title, search_key, link, image)
        select '${person.id}', 'Spam', 'SPAM', 'http://a', 'http://a' from generate_series(1, 600);
      insert into playlists (person_id, title, search_key, is_public, size)
        select '${person.id}', 'Spam', 'SPAM', true, 0 from generate_series(1, 110)`);
    return person;
  }

  it('finishes behind the response', async () => {
    const id = world.newSong();
    const person = await prolificPerson(id);
    expect(await admin.ask(`mutation { deletePerson(personId: "${person.id}") }`)).toEqual({
      data: { deletePerson: person.id },
      extensions: { invalidate: ['*'] },
    });
    await expect.poll(() => rowsOf(person)).toBe(0);
    expect(await community.readSong(id, 'commentCount')).toEqual({ commentCount: 0 });
  });

  it('ends and hides it even if no row can be removed yet, and another replica finishes', async () => {
    const id = world.newSong();
    const person = await prolificPerson(id);
    await admin.data(`mutation { addTag(songId: "${id}", value: "SPAM 7") { id } }`);
    await world.sql(`
      create function refuse() returns trigger language plpgsql as $$ begin raise 'refused'; end $$;
      create trigger refuse before delete on pins execute function refuse()`);
    const dying = await world.open();
    await dying.as(person.headers).data('mutation { deleteAccount }');
    await expect.poll(() => JSON.stringify(dying.runtime.logs)).toContain('Could not remove old rows');
    await dying.close();

    expect(codesOf(await replica.as(person.headers).ask('{ me { id } }'))).toEqual(['UNAUTHENTICATED']);
    const seen = await admin.data(`{ person(id: "${person.id}") { id } search(text: "spam") { __typename }
      pins(limit: 1) { title } users(limit: 1) { id } }`);
    expect(JSON.stringify(seen)).not.toMatch(new RegExp(`Spam|__typename|${person.id}`));
    expect(await replica.readSong(id, 'tags { value } comments { id }')).toEqual({
      tags: [{ value: 'spam 7' }],
      comments: [],
    });
    expect((await community.signIn(person.email)).id).not.toBe(person.id);

    await world.sql('drop function refuse cascade');
    vi.useFakeTimers({ toFake: ['setInterval'] });
    onTestFinished(() => vi.useRealTimers());
    await world.open();
    vi.advanceTimersByTime(60_000);
    vi.useRealTimers();
    await expect.poll(() => rowsOf(person)).toBe(0);
  });
});
