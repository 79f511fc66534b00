import { startPostgres } from '@backline/cli';
import { HEADER } from '@backline/service';
import pg from 'pg';
import { queryAt } from '../e2e/support/query.ts';
import { signIn } from '../e2e/support/sign-in.ts';
import { openStack } from '../e2e/support/stack.ts';
import { median, percentile } from './support/statistics.ts';
import { describeMachine, figure, table } from './support/table.ts';

const SMALL = { likes: 100_000, comments: 10_000 };
const LARGE = { likes: 1_000_000, comments: 100_000 };
const LIKES_PER_PERSON = 10;
const WARM_UP_ROUNDS = 100;
const ROUNDS = 300;
const MOST_RATIO = 2;

const COMMUNITY_FIELDS = `description likes listens isLiked tags { value isImportant }
  commentFeed(first: 20) { edges { node { text createdAt user { name avatarURL } } } pageInfo { endCursor } }`;
const AT_GATEWAY = `query ($id: ID!) { song(id: $id) { name artist { name } ${COMMUNITY_FIELDS} } }`;
const AT_COMMUNITY = `query ($id: ID!) {
  _entities(representations: [{ __typename: "Song", id: $id }]) { ... on Song { ${COMMUNITY_FIELDS} } }
}`;

type Volume = typeof SMALL;
type Place = 'gateway' | 'community';
/** Reads the page once, and resolves to how many milliseconds that took. */
type TimePage = (place: Place) => Promise<number>;

interface SongPage {
  likes: number;
  commentFeed: { edges: unknown[] };
}

export interface SongPageResult {
  report: string;
  /** Whether the page costs at most twice as much with ten times the rows, at both places. */
  isWithinTarget: boolean;
}

/** The measured song is the worst case: everyone likes it, and it has half of all comments and every tag. */
async function seed(databaseUrl: string, songId: string, { likes, comments }: Volume): Promise<void> {
  const client = new pg.Client(databaseUrl);
  await client.connect();
  const statements: [string, unknown[]][] = [
    [
      `insert into people (email, name, search_key)
       select n || '@example.com', 'Listener ' || n, 'LISTENER ' || n from generate_series(2, $1::int) as n`,
      [likes / LIKES_PER_PERSON],
    ],
    [
      `insert into likes (person_id, song_id)
       select id, case n when 1 then $1 else 'other-' || (seq + n * 500) % 5000 end
       from people, generate_series(1, $2::int) as n`,
      [songId, LIKES_PER_PERSON],
    ],
    [
      `insert into comments (person_id, song_id, text)
       select id, case when seq * 2 <= $2 then $1 else 'other-' || seq % 5000 end, 'Comment ' || seq
       from people order by seq limit $2`,
      [songId, comments],
    ],
    ["insert into tags select $1, 'tag ' || seq / 3, id, false from people where seq * 10 <= $2", [songId, comments]],
    ['vacuum analyze', []],
  ];
  try {
    for (const [text, parameters] of statements) await client.query(text, parameters);
  } finally {
    await client.end();
  }
}

async function openSite(volume: Volume, cleanUps: AsyncDisposableStack): Promise<TimePage> {
  const postgres = cleanUps.adopt(await startPostgres(), ({ close }) => close());
  const options = { only: ['catalog', 'community'], environment: { DATABASE_URL: postgres.url } };
  const stack = cleanUps.adopt(await openStack(options), ({ close }) => close());
  const viewer = await signIn(stack);
  const found = await stack.query<{ songs: { id: string }[] }>('{ songs(name: "Rock", limit: 1) { id } }');
  const id = found.data?.songs[0]?.id ?? '';
  await seed(postgres.url, id, volume);

  const askCommunity = queryAt(stack.subgraphUrls.community ?? '');
  const secret = { [HEADER.secret]: stack.environment.SUBGRAPH_SECRET ?? '' };
  return async (place) => {
    const startedAt = performance.now();
    const response = await (place === 'gateway'
      ? stack.query(AT_GATEWAY, { id }, viewer.headers)
      : askCommunity(AT_COMMUNITY, { id }, { ...viewer.headers, ...secret }));
    const elapsedMs = performance.now() - startedAt;
    const [page] = Object.values(response.data ?? {}).flat() as (SongPage | null)[];
    if (response.errors || page?.likes !== volume.likes / LIKES_PER_PERSON || page.commentFeed.edges.length !== 20) {
      throw new Error(`The song's page is wrong: ${JSON.stringify(response).slice(0, 500)}`);
    }
    return elapsedMs;
  };
}

/** The two take turns, so that whatever else the machine is doing slows both alike. */
async function timeInTurn(
  place: Place,
  small: TimePage,
  large: TimePage,
): Promise<Record<'small' | 'large', number[]>> {
  const samples = { small: [] as number[], large: [] as number[] };
  for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round += 1) {
    samples.small.push(await small(place));
    samples.large.push(await large(place));
  }
  return { small: samples.small.slice(WARM_UP_ROUNDS), large: samples.large.slice(WARM_UP_ROUNDS) };
}

/** A signed-in viewer's song page with 1 million likes and 100,000 comments stored, against a tenth of that. */
export async function benchSongPage(): Promise<SongPageResult> {
  await using cleanUps = new AsyncDisposableStack();
  const sites = [await openSite(SMALL, cleanUps), await openSite(LARGE, cleanUps)] as const;
  const rows: (string | number)[][] = [];
  let isWithinTarget = true;
  for (const place of ['gateway', 'community'] as const) {
    const { small, large } = await timeInTurn(place, ...sites);
    const ratio = median(large) / median(small);
    rows.push([place, median(small), percentile(small, 0.99), median(large), percentile(large, 0.99), ratio]);
    isWithinTarget &&= ratio <= MOST_RATIO;
  }
  const heading = ['Asked at', 'Tenth p50 ms', 'Tenth p99 ms', 'Full p50 ms', 'Full p99 ms', 'Ratio of p50'];
  const title = `A song's page with ${figure(LARGE.likes)} likes and ${figure(LARGE.comments)} comments stored`;
  const verdict = `The ratio is ${isWithinTarget ? 'within' : 'over'} its target of ${MOST_RATIO}.`;
  return { report: [title, table(heading, rows), verdict].join('\n\n'), isWithinTarget };
}

if (import.meta.main) {
  const { report, isWithinTarget } = await benchSongPage();
  console.log(`${describeMachine()}\n\n${report}`);
  process.exitCode = isWithinTarget ? 0 : 1;
}
