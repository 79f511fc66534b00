import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { getOperationAST, parse } from 'graphql';
import { createClient } from 'graphql-ws';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { signIn } from './support/sign-in.ts';
import { openStack, REPOSITORY } from './support/stack.ts';

const read = (path) => readFileSync(join(REPOSITORY, path), 'utf8');
const find = (...patterns) => globSync(patterns, { cwd: REPOSITORY }).sort();
const example = (name) => read(`examples/${name}.graphql`);

const blocks = find('*.md', 'docs/*.md', '{gateway,web,services/*,packages/*}/README.md').flatMap((page) =>
  [...read(page).matchAll(/^ *```graphql( refused)?\n(.*?)```/gms)].map(([, refused, text], index) => ({
    name: `${page}, block ${index + 1}`,
    text,
    isRefused: Boolean(refused),
  })),
);

/** The paths at which a response has null, or an empty list or text. */
function gapsIn(value, path = '') {
  if (value === null || value.length === 0) return [path];
  if (typeof value !== 'object') return [];
  return Object.entries(value).flatMap(([key, inner]) => gapsIn(inner, `${path}/${key}`));
}

let stack;
let account;
beforeAll(async () => {
  stack = await openStack();
  account = await signIn(stack);
});
afterAll(() => stack?.close());

/** A subscription's first event, brought about by writing each kind of thing until one comes. */
async function firstEvent(query) {
  const client = createClient({ url: stack.url.replace('http', 'ws'), connectionParams: account.headers });
  onTestFinished(() => client.dispose());
  const songId = /songId[^"]*"(\d+)"/.exec(query)?.[1];
  const write = songId
    ? `mutation { addComment(songId: "${songId}", comment: { text: "Hello" }) { id } }`
    : example('add-pin');
  let event;
  client.subscribe(
    { query },
    { next: (result) => (event ??= result), error: (errors) => (event ??= { errors }), complete() {} },
  );
  await expect.poll(() => stack.query(write, {}, account.headers).then(() => event), { interval: 200 }).toBeDefined();
  return event;
}

function run(text, headers) {
  return getOperationAST(parse(text)).operation === 'subscription' ? firstEvent(text) : stack.query(text, {}, headers);
}

// First, before any example has liked a song.
it("shows the README's query with its true response", async () => {
  const [, query, response] = /```graphql\n(.*?)```.*?```json\n(.*?)```/s.exec(read('README.md'));
  expect(await stack.query(query)).toEqual(JSON.parse(response));
});

describe('examples/', () => {
  it.each(find('examples/*.graphql'))('%s answers with no errors', async (file) => {
    const text = read(file);
    const response = await run(text, text.includes('Needs a signed-in viewer') ? account.headers : {});
    expect(Object.keys(response)).toEqual(['data']);
    expect(Object.values(response.data)).not.toContain(null);
  });

  it.each(['greet', 'artist-songs', 'song-search', 'lyrics-and-tabs', 'songs-with-artists', 'concert-weather'])(
    '%s gives full data',
    async (name) => {
      const { data } = await stack.query(example(name));
      // A timed line with no words marks a pause.
      expect(gapsIn(data).filter((path) => !/lines\/[1-9]\d*\/text$/.test(path))).toEqual([]);
    },
  );
});

describe('the manual', () => {
  it.each(blocks.filter(({ isRefused }) => !isRefused))('$name answers with no errors', async ({ text }) => {
    const { data, errors } = await run(text, account.headers);
    expect(errors).toBeUndefined();
    expect(Object.values(data)).not.toContain(null);
  });

  it.each(blocks.filter(({ isRefused }) => isRefused))('$name is refused by a limit', async ({ text }) => {
    expect(await stack.query(text)).toMatchObject({ errors: [{ extensions: { code: 'QUERY_TOO_COMPLEX' } }] });
  });
});

it('gives every concert with the weather service stopped, each with an error at its weather', async () => {
  const text = example('concert-weather');
  const { events } = (await stack.query(text)).data.artists[0];
  await stack.stop('weather');
  // Another unit, so that the gateway has nothing cached to answer with.
  const { data, errors } = await stack.query(text.replace('unit: C', 'unit: F'));
  expect(data.artists[0].events).toEqual(events.map((event) => ({ ...event, weather: null })));
  expect(errors).toMatchObject(
    events.map((_event, index) => ({
      path: ['artists', 0, 'events', index, 'weather'],
      extensions: { code: 'SUBGRAPH_UNAVAILABLE', service: 'weather' },
    })),
  );
});
