import { describe, expect, onTestFinished, test } from 'vitest';
import { codesOf, pathsOf, useLibrary } from './support/library-graph.ts';

const library = await useLibrary();
const { shelf, reviews, charts } = library;
const gateway = await library.share();

describe('a subgraph that is down', () => {
  test("costs only its own fields, each with an error at the client's path", async () => {
    await reviews.stop();
    expect(await gateway.query('{ list: books(limit: 2) { title text: summary } }')).toEqual({
      data: { list: ['One', 'Two'].map((title) => ({ title, text: null })) },
      errors: [0, 1].map((index) => ({
        message: 'The reviews service is unavailable.',
        locations: [{ line: 1, column: 33 }],
        path: ['list', index, 'text'],
        extensions: { code: 'SUBGRAPH_UNAVAILABLE', service: 'reviews' },
      })),
    });
  });

  test('fails each of its root fields, and no others', async () => {
    await shelf.stop();
    const response = await gateway.query('{ motto books { title } me }');
    expect(response.data).toEqual({ motto: null, books: null, me: null });
    expect(pathsOf(response)).toEqual(['motto', 'books']);
  });

  test('is named for a field of another subgraph that needed its data', async () => {
    await shelf.stop();
    const { data, errors } = await gateway.query('{ saved { id summary } }');
    expect(data.saved[0]).toEqual({ id: 'b1', summary: null });
    expect(errors[0]).toMatchObject({ path: ['saved', 0, 'summary'], extensions: { service: 'shelf' } });
    expect(reviews.requests).toEqual([]);
  });

  test('leaves no interface standing in for a type that it was to name', async () => {
    await shelf.stop();
    const response = await gateway.query('{ topWorks { __typename } }');
    expect([response.data.topWorks, pathsOf(response)[0]]).toEqual([[null, null], 'topWorks.0.__typename']);
  });

  test('makes the nearest nullable parent null for a non-null field', async () => {
    await reviews.stop();
    const response = await gateway.query('{ hello book(id: "b1") { title stars } }');
    expect(response.data).toEqual({ hello: 'Hello reader', book: null });
    expect(pathsOf(response)).toEqual(['book.stars']);
  });

  test('does not stop the gateway from starting, and shows in /readyz alone', async () => {
    await reviews.stop();
    charts.readyStatus = 503;
    const { origin, query } = await library.open();
    const ready = await fetch(`${origin}/readyz`);
    expect(ready.status).toBe(503);
    expect((await ready.json()).services).toEqual({
      shelf: 'ok',
      community: 'ok',
      reviews: 'unavailable',
      charts: 'unavailable',
    });
    expect((await fetch(`${origin}/healthz`)).status).toBe(200);

    await Promise.all([reviews.reset(), charts.reset()]);
    expect((await fetch(`${origin}/readyz`)).status).toBe(200);
    expect(await query('{ book(id: "b1") { stars } }')).toEqual({ data: { book: { stars: 1 } } });
  });
});

describe('a subgraph that misbehaves', () => {
  test.each([
    ['a page of HTML', 502, '<h1>10.0.0.7 is down</h1>'],
    ['an empty body', 200, ''],
    ['JSON that is no response', 200, '[1]'],
    ['a refusal of the secret', 401, { errors: [{ message: '10.0.0.7', extensions: { code: 'UNAUTHENTICATED' } }] }],
    ['too few entities', 200, { data: { _entities: [] } }],
  ])('with %s is unavailable, and is not quoted', async (_name, status, body) => {
    reviews.rewrite = (_result, response) => {
      response.statusCode = status;
      return body;
    };
    const response = await gateway.query('{ book(id: "b1") { title summary } }');
    expect(response.data).toEqual({ book: { title: 'One', summary: null } });
    expect(codesOf(response)).toEqual(['SUBGRAPH_UNAVAILABLE']);
    expect(JSON.stringify(response)).not.toMatch(/10\.0\.0\.7|127\.0\.0\.1/);
  });

  test('is given up on at its own deadline', async () => {
    const { query } = await library.open({ REVIEWS_SUBGRAPH_TIMEOUT_MS: '200' });
    onTestFinished(reviews.hold());
    const response = await query('{ book(id: "b1") { title summary } }');
    expect(response.data).toEqual({ book: { title: 'One', summary: null } });
    expect(codesOf(response)).toEqual(['SUBGRAPH_UNAVAILABLE']);
    expect(shelf.requests[0].headers['x-timeout-ms']).toBe('15000');
  });

  test('has a query sent again after a dropped connection, but never a mutation', async () => {
    shelf.rewrite = (_result, response) => void (shelf.requests.length !== 2 && response.destroy());
    expect(await gateway.query('{ hello }')).toEqual({ data: { hello: 'Hello reader' } });
    expect(codesOf(await gateway.query('mutation { setMotto(text: "x") }'))).toEqual(['SUBGRAPH_UNAVAILABLE']);
    expect(shelf.requests).toHaveLength(3);
  });

  test('has its stack traces and uncoded messages withheld', async () => {
    shelf.rewrite = () => ({
      data: { a: null, b: null },
      errors: [
        { message: 'connect 10.0.0.7', path: ['a'] },
        { message: 'No.', path: ['b'], extensions: { code: 'FORBIDDEN', stacktrace: ['at x'], http: { status: 418 } } },
      ],
    });
    const { status, body } = await gateway.post({ query: '{ a: motto b: motto }' });
    expect(status).toBe(200);
    expect(body.errors.map(({ message, extensions }) => [message, extensions])).toEqual([
      ['Internal server error.', { code: 'INTERNAL_SERVER_ERROR' }],
      ['No.', { code: 'FORBIDDEN' }],
    ]);
  });

  test.each([
    ['title', null, 'book.title'],
    ['pages', 'many', 'book.pages'],
    ['format', 'DRAFT', 'book.format'],
  ])('cannot pass off a wrong %s', async (field, value, path) => {
    shelf.rewrite = () => ({ data: { book: { [field]: value } } });
    const response = await gateway.query(`{ book(id: "b1") { ${field} } }`);
    expect([codesOf(response), pathsOf(response)]).toEqual([['INTERNAL_SERVER_ERROR'], [path]]);
    expect(JSON.stringify(response)).not.toMatch(/many|DRAFT/);
  });
});

describe("a subgraph's own error", () => {
  test('reaches every place that shares the entity, whose key was sent once', async () => {
    reviews.failing.add('rank a1');
    const response = await gateway.query('{ books { by: author { rank } } }');
    expect(reviews.requests[0].variables.representations.map(({ id }) => id)).toEqual(['a1', 'a2']);
    expect(response.data.books.map(({ by }) => by.rank)).toEqual([null, null, 2]);
    expect(pathsOf(response)).toEqual(['books.0.by.rank', 'books.1.by.rank']);
    expect(response.errors[0].extensions).toEqual({ code: 'UPSTREAM_UNAVAILABLE', upstream: 'depot' });
  });

  test('keeps its place among nulls and other types', async () => {
    reviews.failing = new Set(['summary b3', 'rank a2']);
    const response = await gateway.query('{ grid { summary } finds { ... on Author { rank } } }');
    expect(pathsOf(response)).toEqual(['grid.2.0.summary', 'finds.1.rank']);
  });

  test('in a required field moves to the field that the client asked for', async () => {
    shelf.failing.add('pages b1');
    const response = await gateway.query('{ books(limit: 2) { summary } }');
    expect(response.data.books).toEqual([{ summary: null }, { summary: 'short: Two, null, undefined' }]);
    expect(pathsOf(response)).toEqual(['books.0.summary']);
  });

  test('never names a field that the planner added', async () => {
    shelf.failing.add('title b1');
    expect(pathsOf(await gateway.query('{ book(id: "b1") { summary } }'))).toEqual(['book']);
    expect(pathsOf(await gateway.query('{ book(id: "b1") { title } }'))).toEqual(['book.title']);
  });
});

test('an entity that its owner cannot find is null, with no error', async () => {
  expect(await gateway.query('{ saved { title } }')).toEqual({ data: { saved: [{ title: 'One' }, null] } });
});

test('warnings from all subgraphs are merged, each once', async () => {
  const [depot, press] = ['depot', 'press'].map((upstream) => ({ code: 'UPSTREAM_UNAVAILABLE', upstream }));
  shelf.rewrite = (result) => ({ ...result, extensions: { warnings: [depot], internal: 1 } });
  reviews.rewrite = (result) => ({ ...result, extensions: { warnings: [depot, press] } });
  expect((await gateway.query('{ books { stars } }')).extensions).toEqual({ warnings: [depot, press] });
});
