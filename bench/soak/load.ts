import { toError } from '@backline/service';
import { subscribe } from '../../e2e/support/live.ts';
import { type Account, signIn } from '../../e2e/support/sign-in.ts';
import { ask } from '../live/site.ts';
import { seededRandom } from '../support/random.ts';
import { judge, type Verdict } from './judge.ts';
import type { Fault, Site } from './site.ts';

const REQUESTS_PER_SECOND = 50;
const SUBGRAPH_TIMEOUT_MS = 15_000;
/** A dead process should be noticed at once. A frozen one can be noticed only when the gateway's own deadline passes. */
export const DEADLINE_MS: Record<Fault, number> = { kill: 5000, freeze: SUBGRAPH_TIMEOUT_MS + 5000 };
const SONGS = 40;

const MUSIC = `query Music($id: ID!) {
  song(id: $id) { name lyrics artist { name biography { url } events(limit: 2) { date weather { condition } } } }
}`;
const PAGE =
  'query Page($id: ID!) { me { id } song(id: $id) { name lyrics likes isLiked comments(limit: 3) { text } } }';
const WRITE = 'mutation Write($id: ID!, $text: String!) { addComment(songId: $id, comment: { text: $text }) { id } }';
const FOLLOW = 'subscription Follow($id: ID!) { commentAdded(songId: $id) { text } }';
const FEED = `query Feed($id: ID!, $after: String) {
  song(id: $id) { commentFeed(first: 200, after: $after) { edges { node { text } } pageInfo { endCursor hasNextPage } } }
}`;

export interface Sample extends Verdict {
  sentAt: number;
  endedAt: number;
}

export interface Writes {
  acknowledged: number;
  lost: number;
  repeated: number;
}

interface Feed {
  edges: { node: { text: string } }[];
  pageInfo: { endCursor: string | null; hasNextPage: boolean };
}

/** Reads, writes and subscriptions on both gateways, at a rate that does not slow when they do. */
export class Load {
  readonly responses: Sample[] = [];
  readonly #site: Site;
  readonly #account: Account;
  readonly #songs: string[] = [];
  /** Each song's data for `MUSIC`, from when every component was up. */
  readonly #healthy = new Map<string | undefined, unknown>();
  readonly #acknowledged = new Set<string>();
  /** For each subscriber, the number of the latest comment that it has seen. */
  readonly #heard: number[] = [];
  readonly #underWay = new Set<Promise<unknown>>();
  readonly #stoppers: (() => unknown)[] = [];
  #written = 0;

  private constructor(site: Site, account: Account) {
    this.#site = site;
    this.#account = account;
  }

  static async start(site: Site): Promise<Load> {
    const load = new Load(site, await signIn(site.stack));
    await load.#chooseSongs();
    load.#follow();
    load.#send();
    return load;
  }

  /** Whether every field answers on both gateways, and every subscriber has heard a comment written since the call. */
  async isWhole(): Promise<boolean> {
    const written = this.#written;
    const id = this.#followedSong;
    const verdicts: Verdict[] = [];
    for (const url of this.#site.gateways) {
      verdicts.push(await this.#write(url), await this.#post(url, MUSIC, { id }), await this.#post(url, PAGE, { id }));
    }
    return verdicts.every(isClean) && this.#heard.every((number) => number > written);
  }

  async stop(): Promise<void> {
    await Promise.all(this.#stoppers.map((stop) => stop()));
    await Promise.all(this.#underWay);
  }

  async countWrites(): Promise<Writes> {
    const stored: string[] = [];
    for (let after: string | null = null, hasMore = true; hasMore; ) {
      const variables: Record<string, string | null> = { id: this.#followedSong, after };
      const { song }: { song: { commentFeed: Feed } } = await ask(this.#site.stack.query, FEED, variables);
      stored.push(...song.commentFeed.edges.map(({ node }) => node.text));
      ({ endCursor: after, hasNextPage: hasMore } = song.commentFeed.pageInfo);
    }
    const distinct = new Set(stored);
    const lost = this.#acknowledged.difference(distinct).size;
    return { acknowledged: this.#acknowledged.size, lost, repeated: stored.length - distinct.size };
  }

  get #followedSong(): string {
    return this.#songs[0] ?? '';
  }

  /** Songs with lyrics, a biography and weather at their artist's concerts, so that any null in a response is a failure. */
  async #chooseSongs(): Promise<void> {
    const { stack } = this.#site;
    for (const song of stack.simulator.data.songs.filter((_, position) => position % 5 === 0)) {
      const id = String(song.id);
      const response = await stack.query(MUSIC, { id });
      if (!isClean(judge(200, response))) continue;
      this.#healthy.set(id, response.data);
      if (this.#songs.push(id) === SONGS) return;
    }
    if (this.#songs.length === 0) throw new Error('No song has a whole response, even with every component up.');
  }

  #follow(): void {
    for (const url of this.#site.gateways) {
      for (const transport of ['websocket', 'sse'] as const) {
        const position = this.#heard.push(0) - 1;
        const leave = subscribe<{ commentAdded: { text: string } | null }>({
          url,
          transport,
          query: FOLLOW,
          variables: { id: this.#followedSong },
          onResult: ({ data }) => {
            this.#heard[position] = Math.max(this.#heard[position] ?? 0, Number(data?.commentAdded?.text ?? 0));
          },
        });
        this.#stoppers.push(leave);
      }
    }
  }

  #send(): void {
    const random = seededRandom(1);
    const anyOf = (items: string[]): string => items[Math.floor(random() * items.length)] ?? '';
    const timer = setInterval(() => {
      const [url, id, kind] = [anyOf(this.#site.gateways), anyOf(this.#songs), random()];
      const request = kind < 0.2 ? this.#write(url) : this.#post(url, kind < 0.6 ? MUSIC : PAGE, { id });
      this.#underWay.add(request);
      void request.finally(() => this.#underWay.delete(request));
    }, 1000 / REQUESTS_PER_SECOND);
    this.#stoppers.push(() => clearInterval(timer));
  }

  async #write(url: string): Promise<Verdict> {
    const text = String(++this.#written);
    const verdict = await this.#post(url, WRITE, { id: this.#followedSong, text });
    if (isClean(verdict)) this.#acknowledged.add(text);
    return verdict;
  }

  async #post(url: string, query: string, variables: Record<string, string>): Promise<Verdict> {
    const sentAt = performance.now();
    const name = query.match(/\w+(?=\()/)?.[0];
    const healthy = query === MUSIC ? this.#healthy.get(variables.id) : undefined;
    const verdict = await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...this.#account.headers },
      body: JSON.stringify({ query, variables }),
      signal: AbortSignal.timeout(DEADLINE_MS.freeze),
    })
      .then(async (response) => judge(response.status, await response.json(), healthy))
      .catch(
        (error: unknown): Verdict => ({ blamed: [], mistake: `no response to ${name}: ${toError(error).message}` }),
      );
    this.responses.push({ ...verdict, sentAt, endedAt: performance.now() });
    return verdict;
  }
}

function isClean({ blamed, mistake }: Verdict): boolean {
  return blamed.length === 0 && mistake === undefined;
}
