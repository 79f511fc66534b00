import { lacksPgBouncer, startPgBouncer } from '@backline/service/testing';
import pg from 'pg';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { EventQueue, MOST_UNREAD_EVENTS } from '../src/store/event-queue.ts';
import { codesOf, newClient, openWorld, PIN, times, UNKNOWN_SONG } from './support/community.ts';

const PINS = 'subscription { pinAdded { title } }';
const COMMENTS = 'subscription ($id: ID!) { commentAdded(songId: $id) { text } }';
const OWN_VIEW = 'subscription ($id: ID!) { commentAdded(songId: $id) { user { email } song { isLiked } } }';
const LISTENS = 'subscription ($id: ID!) { listens(songId: $id) }';

const world = await openWorld();
const [writer, reader] = await Promise.all([world.open(), world.open()]);
const ada = await writer.signIn();
const open = [];

const pin = (title) => ada.ask('mutation ($pin: PinInput!) { addPin(pin: $pin) { id } }', { pin: { ...PIN, title } });
const comment = (id, text = 'Hi', author = ada) =>
  author.data('mutation ($id: ID!, $text: String!) { addComment(songId: $id, comment: { text: $text }) { id } }', {
    id,
    text,
  });
const listen = (id) => writer.as(newClient()).data('mutation ($id: ID!) { recordListen(songId: $id) { id } }', { id });
const eventsOf = ({ responses }) => responses.map(({ data }) => Object.values(data)[0]);

async function subscribe(query, variables, headers) {
  const subscription = reader.subscribe(query, variables, headers);
  open.push(subscription);
  await expect.poll(reader.subscriberCount, { interval: 5 }).toBe(open.filter(({ ended }) => !ended).length);
  return subscription;
}

afterEach(async () => {
  for (const { stop } of open.splice(0)) stop();
  await expect.poll(reader.subscriberCount).toBe(0);
});

it("delivers another replica's comments in order, whole, and only for the song", async () => {
  const [id, other] = [world.newSong(), world.newSong()];
  const heard = await subscribe(COMMENTS, { id });
  const texts = ['First', '🎸'.repeat(2000), 'Last'];
  await comment(other);
  for (const text of texts) await comment(id, text);
  await expect.poll(() => eventsOf(heard)).toEqual(texts.map((text) => ({ text })));
});

it('tells of each deletion, by itself or with an account, and of comments only for the song', async () => {
  const [id, other] = [world.newSong(), world.newSong()];
  const bob = await writer.signIn();
  const pins = await subscribe('subscription { pinDeleted }');
  const comments = await subscribe('subscription ($id: ID!) { commentDeleted(songId: $id) }', { id });
  await times(2, () => bob.data('mutation ($pin: PinInput!) { addPin(pin: $pin) { id } }', { pin: PIN }));
  for (const song of [id, id, other]) await comment(song, 'Hi', bob);
  const pinIds = (await bob.data('{ me { pins { id } } }')).me.pins.map((made) => made.id);
  const commentIds = (await writer.readSong(id, 'comments { id }')).comments.map((made) => made.id);
  await bob.data(`mutation { deletePin(id: "${pinIds[0]}") deleteComment(id: "${commentIds[0]}") deleteAccount }`);
  await expect.poll(() => [eventsOf(pins), eventsOf(comments)]).toEqual([pinIds, commentIds]);
});

describe.skipIf(lacksPgBouncer())('behind PgBouncer', () => {
  async function openBehind(mode, settings) {
    const pooler = await startPgBouncer(world.postgres.url, mode);
    const replica = await world.open({ DATABASE_URL: pooler.url, ...settings });
    onTestFinished(() => replica.close().then(pooler.close));
    return replica;
  }

  it.each([
    ['session', {}],
    ['transaction', { DATABASE_LISTEN_URL: world.postgres.url }],
  ])('in %s mode, signs in, writes and delivers events', async (mode, settings) => {
    const replica = await openBehind(mode, settings);
    const id = world.newSong();
    const heard = replica.subscribe(COMMENTS, { id });
    await expect.poll(replica.subscriberCount).toBe(1);
    const bob = await replica.signIn();
    await times(5, () => comment(id, 'Hi', bob));
    await expect.poll(() => eventsOf(heard)).toEqual(Array(5).fill({ text: 'Hi' }));
    expect(await replica.readSong(id, 'commentCount isLiked', bob.headers)).toEqual({
      commentCount: 5,
      isLiked: false,
    });
  });

  it('says what transaction mode lacks, and says nothing in session mode', async () => {
    const replicas = [];
    for (const mode of ['session', 'transaction']) {
      replicas.push(await openBehind(mode, { DATABASE_TIMEOUT_MS: '1000' }));
      await expect.poll(replicas.at(-1).readyStatus).toBe(200);
    }
    const warnings = ({ runtime }) => runtime.logs.filter(({ event }) => event === 'live-events-unheard');
    await expect.poll(() => JSON.stringify(warnings(replicas[1]))).toContain('Set DATABASE_LISTEN_URL');
    expect(warnings(replicas[0])).toEqual([]);
  });
});

it('does not start with a DATABASE_LISTEN_URL that the server refuses', async () => {
  await expect(world.open({ DATABASE_LISTEN_URL: new URL('/absent', world.postgres.url).href })).rejects.toThrow(
    'DATABASE_LISTEN_URL: database "absent" does not exist',
  );
});

it('publishes nothing for a write that fails as it commits', async () => {
  await world.sql(`
    create function refuse() returns trigger language plpgsql as $$ begin raise 'refused'; end $$;
    create constraint trigger refuse after insert on pins initially deferred
      for each row when (new.title = 'Undone') execute function refuse();
    create constraint trigger refuse after update on song_totals initially deferred for each row execute function refuse()`);
  const id = world.newSong();
  await listen(id);
  const [pins, listens] = [await subscribe(PINS), await subscribe(LISTENS, { id })];
  expect(codesOf(await pin('Undone'))).toEqual(['INTERNAL_SERVER_ERROR']);
  await expect(listen(id)).rejects.toThrow();
  await world.sql('drop function refuse cascade');
  await pin('Kept');
  await expect.poll(() => eventsOf(pins)).toEqual([{ title: 'Kept' }]);
  expect(eventsOf(listens)).toEqual([1]);
});

it('gives the listen count now, then every change once, amid concurrent listens', async () => {
  const id = world.newSong();
  const early = await subscribe(LISTENS, { id });
  await expect.poll(() => eventsOf(early)).toEqual([0]);
  const [late] = await Promise.all([subscribe(LISTENS, { id }), times(20, () => listen(id))]);
  await expect.poll(() => [eventsOf(early).at(-1), eventsOf(late).at(-1)]).toEqual([20, 20]);
  const counts = Array.from({ length: 21 }, (_, count) => count);
  expect(eventsOf(early)).toEqual(counts);
  expect(eventsOf(late)).toEqual(counts.slice(eventsOf(late)[0]));
});

it.each([COMMENTS, LISTENS])('refuses a song that does not exist: %s', async (query) => {
  const heard = reader.subscribe(query, { id: UNKNOWN_SONG });
  await expect.poll(() => heard.ended).toBe('complete');
  expect(heard.responses.map(codesOf)).toEqual([['NOT_FOUND']]);
});

it.each(['signOut', 'deleteAccount'])("keeps each subscriber's fields their own, until %s", async (ending) => {
  const id = world.newSong();
  const bob = await writer.signIn();
  await bob.data('mutation ($id: ID!) { setLike(songId: $id, like: ADD) { id } }', { id });
  const [asAda, asBob] = [
    await subscribe(OWN_VIEW, { id }, ada.headers),
    await subscribe(OWN_VIEW, { id }, bob.headers),
  ];
  await comment(id, 'Hi', bob);
  await expect.poll(() => eventsOf(asAda)).toEqual([{ user: { email: null }, song: { isLiked: false } }]);
  await expect.poll(() => eventsOf(asBob)).toEqual([{ user: { email: bob.email }, song: { isLiked: true } }]);

  await bob.data(`mutation { ${ending} }`);
  await comment(id);
  await expect.poll(() => eventsOf(asBob)[1]).toEqual({ user: { email: null }, song: { isLiked: null } });
  expect(codesOf(asBob.responses[1])).toEqual(['UNAUTHENTICATED', 'UNAUTHENTICATED']);
});

it('runs the same statements for an event whether one subscriber hears it or fifty', async () => {
  const id = world.newSong();
  await reader.as(ada.headers).data('{ me { id } }');
  const statements = vi.spyOn(pg.Client.prototype, 'query');
  onTestFinished(() => statements.mockRestore());
  const counts = [];
  for (const audience of [1, 50]) {
    while (open.length < audience) open.push(reader.subscribe(OWN_VIEW, { id }, ada.headers));
    await expect.poll(reader.subscriberCount).toBe(audience);
    // Each has finished subscribing once it has heard something.
    for (const text of ['Warm-up', 'Counted']) {
      for (const { responses } of open) responses.length = 0;
      statements.mockClear();
      await comment(id, text);
      await expect.poll(() => open.every(({ responses }) => responses.length === 1)).toBe(true);
    }
    counts.push(statements.mock.calls.filter(([text]) => !/^(select 1$|set )/.test(text)).length);
  }
  expect(counts[1]).toBe(counts[0]);
});

it('ends subscriptions with an error when events may have been missed, and takes new ones after', async () => {
  const heard = await subscribe(PINS);
  await world.postgres.stop('SIGKILL');
  await expect.poll(() => heard.ended).toMatchObject([{ extensions: { code: 'STORAGE_UNAVAILABLE' } }]);
  const refused = reader.subscribe(PINS);
  await expect.poll(() => refused.responses.map(codesOf)).toEqual([['STORAGE_UNAVAILABLE']]);

  await world.postgres.start();
  const again = await subscribe(PINS);
  await pin('Back');
  await expect.poll(() => eventsOf(again)).toEqual([{ title: 'Back' }]);
});

it('keeps nothing of a connection that is cut, and closes the others as it shuts down', async () => {
  const replica = await world.open();
  await times(5, () => replica.subscribe(COMMENTS, { id: world.songIds[0] }));
  await expect.poll(replica.subscriberCount).toBe(5);
  replica.socket.terminate();
  await expect.poll(replica.subscriberCount).toBe(0);

  const heard = replica.subscribe(PINS);
  await expect.poll(replica.subscriberCount).toBe(1);
  await replica.close();
  await expect.poll(() => heard.ended?.code).toBe(1001);
});

describe('a queue of unread events', () => {
  it('holds up to its limit, then fails and lets go', async () => {
    const onEnd = vi.fn();
    const queue = new EventQueue(Number, onEnd);
    for (let count = 0; count < MOST_UNREAD_EVENTS; count += 1) queue.push(String(count));
    expect(await queue.next()).toEqual({ value: 0 });
    queue.push('1000');
    expect(onEnd).not.toHaveBeenCalled();
    queue.push('1001');
    expect(onEnd).toHaveBeenCalledOnce();
    await expect(queue.next()).rejects.toMatchObject({ code: 'OVERLOADED' });
  });

  it('passes over a row that is gone, and fails on one that cannot be read', async () => {
    const onEnd = vi.fn();
    const rows = {
      gone: async () => undefined,
      here: async () => 'a row',
      broken: () => Promise.reject(new Error('down')),
    };
    const queue = new EventQueue((id) => rows[id](), onEnd);
    for (const id of Object.keys(rows)) queue.push(id);
    expect(await queue.next()).toEqual({ value: 'a row' });
    await expect(queue.next()).rejects.toThrow('down');
    expect(onEnd).toHaveBeenCalledOnce();
  });
});
