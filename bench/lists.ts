import { startPostgres } from '@backline/cli';
import { HEADER } from '@backline/service';
import pg from 'pg';
import { type Query, queryAt } from '../e2e/support/query.ts';
import { signIn } from '../e2e/support/sign-in.ts';
import { openStack, type TestStack } from '../e2e/support/stack.ts';
import { median } from './support/statistics.ts';
import { describeMachine, figure, table } from './support/table.ts';

/** One short of each ceiling, so that there is room to add. */
const LONG = { entries: 9999, follows: 4999 };
const SHORT = { entries: 100, follows: 100 };
const OTHER_PLAYLISTS = 1000;
const PAGE = 50;
const WARM_UP_ROUNDS = 30;
const ROUNDS = 150;
const MOST_RATIO = 2;

type Volume = typeof LONG;
type Ask = <Data>(query: string) => Promise<Data>;

interface Lists {
  playlistId: string;
  /** In the order that they were stored. */
  entryIds: string[];
  ask: Record<'gateway' | 'community', Ask>;
  /** Cursors from which one more page is left. */
  cursors: { entries: string; follows: string };
}

interface Sample {
  songId: string;
  artistId: string;
}

/** What is timed and, if it would change a list's length, what undoes it. */
type Step = (lists: Lists, round: number) => { query: string; undo?(): Promise<unknown> };

function askingAs(query: Query, headers: Record<string, string>): Ask {
  return async <Data>(text: string) => {
    const { data, errors } = await query<Data>(text, {}, headers);
    if (errors || !data) throw new Error(`${text} failed: ${JSON.stringify(errors)}`);
    return data;
  };
}

const entryPage = (playlistId: string, paging: string): string =>
  `{ list: playlist(id: "${playlistId}") { feed: entryFeed(${paging}) { edges { cursor node { id songId } } } } }`;
const followPage = (paging: string): string =>
  `{ list: me { feed: followFeed(${paging}) { edges { cursor artistId } } } }`;

async function lastPageCursor(ask: Ask, length: number, page: (paging: string) => string): Promise<string> {
  const cursors: string[] = [];
  while (cursors.length < length) {
    const query = page(`first: 200, after: ${JSON.stringify(cursors.at(-1) ?? null)}`);
    const { edges } = (await ask<{ list: { feed: { edges: { cursor: string }[] } } }>(query)).list.feed;
    if (edges.length === 0) throw new Error(`The list ends after ${cursors.length} of its ${length} items.`);
    cursors.push(...edges.map(({ cursor }) => cursor));
  }
  return cursors.at(-PAGE - 1) ?? '';
}

async function store(sql: pg.Client, personId: string, playlists: number, entries: number): Promise<string[][]> {
  const { rows } = await sql.query<{ id: string; playlist_id: string }>(
    `with made as (
       insert into playlists (person_id, title, search_key, is_public, size)
       select $1, 'A list', 'A LIST', false, $3 from generate_series(1, $2) returning id
     )
     insert into playlist_entries (playlist_id, song_id) select id, n from made, generate_series(1, $3) n
     returning id, playlist_id`,
    [personId, playlists, entries],
  );
  return rows.map((row) => [row.playlist_id, row.id]);
}

async function openLists(stack: TestStack, sql: pg.Client, volume: Volume): Promise<Lists> {
  const { id, headers } = await signIn(stack);
  const rows = await store(sql, id, 1, volume.entries);
  await sql.query('insert into follows select $1, n from generate_series(1, $2) n', [id, volume.follows]);
  const secret = { [HEADER.secret]: stack.environment.SUBGRAPH_SECRET ?? '' };
  const community = askingAs(queryAt(stack.subgraphUrls.community ?? ''), { ...headers, ...secret });
  const playlistId = rows[0]?.[0] ?? '';
  return {
    playlistId,
    entryIds: rows.map(([, entryId = '']) => entryId),
    ask: { gateway: askingAs(stack.query, headers), community },
    cursors: {
      entries: await lastPageCursor(community, volume.entries, (paging) => entryPage(playlistId, paging)),
      follows: await lastPageCursor(community, volume.follows, followPage),
    },
  };
}

/** Steps through the entries by a prime, so that each round takes another one. */
function moveTo(positionIn: (length: number, round: number) => number): Step {
  return ({ entryIds }, round) => {
    const [entryId, position] = [entryIds[(round * 37) % entryIds.length], positionIn(entryIds.length, round)];
    return { query: `mutation { movePlaylistEntry(entryId: "${entryId}", position: ${position}) { size } }` };
  };
}

function steps(sql: pg.Client, { songId, artistId }: Sample): Record<string, Step> {
  const follow = (toggle: string): string =>
    `mutation { setFollow(artistId: "${artistId}", follow: ${toggle}) { id } }`;
  return {
    "Read a playlist's first page": ({ playlistId }) => ({ query: entryPage(playlistId, `first: ${PAGE}`) }),
    'Read its last page': ({ playlistId, cursors }) => ({
      query: entryPage(playlistId, `first: ${PAGE}, after: "${cursors.entries}"`),
    }),
    'Add a song': ({ playlistId, ask }) => ({
      query: `mutation { addToPlaylist(playlistId: "${playlistId}", songId: "${songId}") { size } }`,
      async undo() {
        const last = 'select id from playlist_entries where playlist_id = $1 order by seq desc limit 1';
        const { rows } = await sql.query<{ id: string }>(last, [playlistId]);
        await ask.community(`mutation { removeFromPlaylist(entryId: "${rows[0]?.id}") { id } }`);
      },
    }),
    'Move an entry to either end': moveTo((length, round) => (round % 2) * (length - 1)),
    'Move an entry anywhere': moveTo((length, round) => (round * 6151) % length),
    'Move an entry to the middle': moveTo((length) => Math.floor(length / 2)),
    'Read the last page of follows': ({ cursors }) => ({
      query: followPage(`first: ${PAGE}, after: "${cursors.follows}"`),
    }),
    'Follow an artist': ({ ask }) => ({ query: follow('ADD'), undo: () => ask.community(follow('REMOVE')) }),
  };
}

/** The median milliseconds for each of the lists. They take turns, so that whatever else runs slows both alike. */
async function timeInTurn(
  sql: pg.Client,
  step: Step,
  place: keyof Lists['ask'],
  all: Lists[],
  firstRound: number,
): Promise<number[]> {
  const samples = all.map((): number[] => []);
  for (let round = firstRound; round < firstRound + WARM_UP_ROUNDS + ROUNDS; round += 1) {
    for (const [index, lists] of all.entries()) {
      const { query, undo } = step(lists, round);
      const startedAt = performance.now();
      await lists.ask[place](query);
      samples[index]?.push(performance.now() - startedAt);
      await undo?.();
    }
    // Raised rates would make each write dearer for both lists, and so flatter the ratio.
    await sql.query('delete from rate_limits');
  }
  return samples.map((times) => median(times.slice(WARM_UP_ROUNDS)));
}

/** What a listener does with the longest lists allowed, against the same with short ones, in one database. */
export async function benchLists(): Promise<{ report: string; isWithinTarget: boolean }> {
  await using cleanUps = new AsyncDisposableStack();
  const postgres = cleanUps.adopt(await startPostgres(), ({ close }) => close());
  const environment = { DATABASE_URL: postgres.url };
  const stack = cleanUps.adopt(await openStack({ only: ['catalog', 'community'], environment }), ({ close }) =>
    close(),
  );
  const sql = cleanUps.adopt(new pg.Client(postgres.url), (client) => client.end());
  await sql.connect();
  await store(sql, (await signIn(stack)).id, OTHER_PLAYLISTS, SHORT.entries);
  const all = [await openLists(stack, sql, SHORT), await openLists(stack, sql, LONG)];
  await sql.query('vacuum analyze');
  const { songs } = await askingAs(
    stack.query,
    {},
  )<{ songs: { id: string; artist: { id: string } }[] }>('{ songs(name: "Rock", limit: 1) { id artist { id } } }');
  const sample = { songId: songs[0]?.id ?? '', artistId: songs[0]?.artist.id ?? '' };

  const rows: [string, string, number, number, number][] = [];
  for (const [name, step] of Object.entries(steps(sql, sample))) {
    for (const place of ['gateway', 'community'] as const) {
      const [short = 0, long = 0] = await timeInTurn(sql, step, place, all, rows.length * (WARM_UP_ROUNDS + ROUNDS));
      rows.push([name, place, short, long, long / short]);
    }
  }
  const isWithinTarget = rows.every(([, , , , ratio]) => ratio <= MOST_RATIO);
  const title = `${figure(LONG.entries)} entries and ${figure(LONG.follows)} follows, against ${SHORT.entries} of each`;
  const heading = ['Step', 'Asked at', 'Short p50 ms', 'Long p50 ms', 'Ratio'];
  const verdict = `${isWithinTarget ? 'Every' : 'Not every'} ratio is within its target of ${MOST_RATIO}.`;
  return { report: [title, table(heading, rows), verdict].join('\n\n'), isWithinTarget };
}

if (import.meta.main) {
  const { report, isWithinTarget } = await benchLists();
  console.log(`${describeMachine()}\n\n${report}`);
  process.exitCode = isWithinTarget ? 0 : 1;
}
