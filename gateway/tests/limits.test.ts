import { getIntrospectionQuery, parse } from 'graphql';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Thread } from '../src/admit/thread.ts';
import { inspectSupergraph } from '../src/index.ts';
import { codesOf, useLibrary } from './support/library-graph.ts';

const library = await useLibrary();
const gateway = await library.share();
const { check, price } = await inspectSupergraph(library.sdl);

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join(' ');
const nested = (pairs, inner) => `${'author { favourite { '.repeat(pairs)}${inner}${' } }'.repeat(pairs)}`;
const doubling = (levels, leaf) =>
  `{ ...F0 } ${times(levels, (n) => `fragment F${n} on Query { ...F${n + 1} ...F${n + 1} }`)}
   fragment F${levels} on Query { ${leaf} }`;

describe('a query is refused before any subgraph is asked', () => {
  test.each([
    ['MAX_TOKENS', 15_000, undefined, `{ ${'hello '.repeat(15_001)} }`],
    ['MAX_TOKENS', 15_000, undefined, `${'\n'.repeat(400_000)}{ hello }`],
    ['MAX_DEPTH', 15, 16, `{ books { ${nested(7, 'id')} } }`],
    ['MAX_DEPTH', 15, 16, `{ books { ${nested(4, '...A')} } } fragment A on Book { ${nested(3, 'id')} }`],
    ['MAX_DEPTH', 15, 16, `{ __schema: books { ${nested(7, 'id')} } }`],
    ['MAX_INTROSPECTION_DEPTH', 20, 23, `{ __schema { types { ${'ofType { '.repeat(20)} name ${'}'.repeat(20)} } } }`],
    ['MAX_FRAGMENT_DEPTH', 50, 1000, `{ ${'... { '.repeat(1000)} hello ${'}'.repeat(1000)} }`],
    ['MAX_ALIASES', 50, 51, `{ ${times(51, (n) => `a${n}: hello`)} }`],
    ['MAX_ALIASES', 50, 64, doubling(6, 'a: hello')],
    ['MAX_SELECTIONS', 2000, 3 * 2 ** 40 - 1, doubling(40, 'hello')],
    ['MAX_FIELD_REPEATS', 100, 1500, `{ ${'hello '.repeat(1500)} }`],
    [
      'MAX_INTROSPECTION_SIZE',
      60_000,
      387_612,
      `{ __schema { types { fields { type { fields { ${times(50, (n) => `a${n}: args { type { name kind ofType { name kind } } }`)} } } } } } }`,
    ],
    ['MAX_DEFERS', 20, 32, doubling(5, '... @defer { hello }')],
    ['MAX_COST', 20_000, 441_210, '{ books(limit: 200) { author { books(limit: 200) { summary } } } }'],
  ])('by %s (%i), naming the value %s', async (limit, max, value, query) => {
    const response = await gateway.query(query);
    expect(response.errors).toEqual([
      {
        message: expect.stringContaining(`${max} (${limit})`),
        extensions: { code: 'QUERY_TOO_COMPLEX', limit, max, value },
      },
    ]);
    expect(response).not.toHaveProperty('data');
    expect(library.calls()).toBe(0);
  });

  test.each([
    ['nesting that would exhaust the stack', `${'{a'.repeat(4900)}${'}'.repeat(4900)}`, 'QUERY_TOO_COMPLEX'],
    [
      'a long chain of fragments',
      `{...F0} ${times(1800, (n) => `fragment F${n} on Query{...F${n + 1}}`)}`,
      'QUERY_TOO_COMPLEX',
    ],
    ['a cycle of fragments', '{ ...A } fragment A on Query { hello ...A }', 'GRAPHQL_VALIDATION_FAILED'],
    [
      'a flood in an unused fragment',
      `{ hello } fragment A on Query { ${'hello '.repeat(14_000)} }`,
      'GRAPHQL_VALIDATION_FAILED',
    ],
    ['an alias of __proto__', '{ __proto__: book(id: "b1") { stars } }', 'GRAPHQL_VALIDATION_FAILED'],
    ...[
      'subscription ($on: Boolean! = true) { bookSaved @include(if: $on) { id } }',
      'subscription { ... @skip(if: true) { bookSaved { id } } }',
      'subscription { bookSaved { ...A } } fragment A on Book { ... @defer { title } }',
      'mutation { ... @defer { setMotto(text: "x") } }',
      'query ($a: String) { ... @defer(label: $a) { hello } }',
      '{ ... @defer(label: "a") { hello } books { ... @defer(label: "a") { stars } } }',
    ].map((query) => [query, query, 'GRAPHQL_VALIDATION_FAILED']),
    [
      'a variable that federation uses',
      'query ($representations: ID!) { book(id: $representations) { stars } }',
      'GRAPHQL_VALIDATION_FAILED',
    ],
  ])('for %s', async (_name, query, code) => {
    expect(codesOf(await gateway.query(query))).toEqual([code]);
    expect(library.calls()).toBe(0);
  });

  test.each([0, -1, 201, 2_000_000_000])('for a limit of %i, whatever it would cost', async (size) => {
    const text = 'query ($size: Int!) { books(limit: 200) { author { more: books(limit: $size) { summary } } } }';
    for (const response of [
      await gateway.query(text, { size }),
      await gateway.query(text.replace('($size: Int!)', '').replace('$size', size)),
    ]) {
      expect(response.errors).toMatchObject([
        {
          message: '`limit` must be from 1 to 200.',
          path: ['books', 'author', 'more'],
          extensions: { code: 'BAD_USER_INPUT' },
        },
      ]);
    }
    expect(library.calls()).toBe(0);
  });

  test.each([
    'query ($n: Int) { books(limit: $n) { id } }',
    'query ($n: ID = "b1") { book(id: $n) { id } }',
    'query ($n: Boolean = true) { hello @skip(if: $n) }',
    'query ($n: Boolean) { ... @defer(if: $n) { hello } }',
  ])('for a null where there can be none: %s', async (query) => {
    const response = await gateway.query(query, { n: null });
    expect([codesOf(response), response.data, library.calls()]).toEqual([['BAD_USER_INPUT'], undefined, 0]);
  });

  test('for a body over the limit, declared or not', async () => {
    const text = JSON.stringify({ query: '{ hello }', variables: { pad: 'x'.repeat(1024 * 1024) } });
    const declared = await gateway.post(text);
    expect([declared.status, declared.body.errors[0].extensions.limit]).toEqual([413, 'MAX_BODY_BYTES']);
    const headers = { 'content-type': 'application/json' };
    const chunked = await fetch(gateway.url, {
      method: 'POST',
      headers,
      body: new Blob([text]).stream(),
      duplex: 'half',
    });
    expect(chunked.status).toBe(413);
  });
});

describe('the cost', () => {
  test.each([
    ['a default', '{ books { title } }', {}, 13],
    ['a literal', '{ books(limit: 20) { summary } }', {}, 230],
    ['a variable', 'query ($n: Int!) { books(limit: $n) { summary } }', { n: 20 }, 230],
    ["a variable's default", 'query ($n: Int! = 20) { books(limit: $n) { summary } }', {}, 230],
    ['a variable that is left out', 'query ($n: Int) { books(limit: $n) { summary } }', {}, 43],
    ['a null size, as the largest', '{ works(first: null) { id } }', {}, 200],
    ['fragments', '{ books { ...A author { books { ...A } } } } fragment A on Book { summary }', {}, 223],
    ['skipped fields', 'query ($no: Boolean!) { books { summary @skip(if: $no) } }', { no: true }, 13],
    [
      'the most expensive type of a union',
      '{ finds { ... on Book { summary } ... on Author { books { id } } } }',
      {},
      11,
    ],
  ])('counts %s', (_name, query, variables, cost) => {
    expect(check(query, variables)).toEqual({ errors: [], cost });
  });

  test('is worked out again for new variables of a known operation', async () => {
    const query = 'query ($n: Int!) { books(limit: $n) { author { books(limit: $n) { summary } } } }';
    expect(codesOf(await gateway.query(query, { n: 2 }))).toEqual([]);
    expect(codesOf(await gateway.query(query, { n: 200 }))).toEqual(['QUERY_TOO_COMPLEX']);
    const limitsAt = (n) => price(parse(query), { n }).map(({ extensions }) => extensions.limit);
    expect([2, 200].map(limitsAt)).toEqual([[], ['MAX_COST']]);
  });
});

test('queries at the limits, and the fullest introspection, pass', async () => {
  const introspection = getIntrospectionQuery({
    specifiedByUrl: true,
    inputValueDeprecation: true,
    schemaDescription: true,
  });
  for (const query of [
    `{ books { ${nested(6, 'author { id }')} } }`,
    `{ ${times(50, (n) => `a${n}: hello`)} }`,
    introspection,
  ]) {
    expect(codesOf(await gateway.query(query))).toEqual([]);
  }
});

test('an introspection whose answer is far larger than its size foretold is refused', async () => {
  const described = library.sdl.replace(/^type Book\b/m, `"${'Long. '.repeat(10_000)}" $&`);
  const { query } = await library.open({ SUPERGRAPH: library.write('described.graphql', described) });
  const asking = (count) => query(`{ ${times(count, (n) => `a${n}: __type(name: "Book") { description }`)} }`);
  expect(codesOf(await asking(2))).toEqual([]);
  expect((await asking(50)).errors[0].extensions.limit).toBe('MAX_INTROSPECTION_SIZE');
});

test('each limit is a setting, and introspection can be turned off', async () => {
  const { query, post } = await library.open({
    MAX_DEPTH: '2',
    MAX_ALIASES: '0',
    MAX_COST: '12',
    MAX_TOKENS: '20',
    MAX_BODY_BYTES: '200',
    INTROSPECTION: '0',
  });
  const limitOf = async (text) => (await query(text)).errors[0].extensions.limit;
  expect(await limitOf('{ books { author { id } } }')).toBe('MAX_DEPTH');
  expect(await limitOf('{ a: hello }')).toBe('MAX_ALIASES');
  expect(await limitOf('{ books { id } }')).toBe('MAX_COST');
  expect(await limitOf(`{ ${'me '.repeat(20)} }`)).toBe('MAX_TOKENS');
  expect((await post({ query: `{ me }${' '.repeat(200)}` })).status).toBe(413);
  expect((await query('{ __type(name: "Book") { name } }')).errors[0].message).toMatch(
    /introspection has been disabled/,
  );
  expect(await query('{ __typename }')).toEqual({ data: { __typename: 'Query' } });
});

test('thousands of faults at the end of a long text get one short error, with true lines', async () => {
  const { errors } = await gateway.query(
    `${`${' '.repeat(40)}\n`.repeat(10_000)}{ hello(\n${'name: "a"\n'.repeat(4000)}) }`,
  );
  expect(errors).toHaveLength(1);
  expect(errors[0].locations).toHaveLength(10);
  expect(errors[0].locations[1]).toEqual({ line: 10_003, column: 1 });
});

describe('a large operation', () => {
  const query = `{ ${times(30, (n) => `a${n}: book(id: "b1") { title stars author { name } }`)} }`;

  test('is validated and planned on the thread, once for all who wait', async () => {
    const onThread = vi.spyOn(Thread.prototype, 'run');
    onTestFinished(() => onThread.mockRestore());
    for (const { data } of await Promise.all([gateway.query(query), gateway.query(query)]))
      expect(data.a29).toEqual({ title: 'One', stars: 1, author: { name: 'First Author' } });
    // On a busy machine a job may outlast its turn, and go to the other thread as well.
    const firstTries = onThread.mock.calls.filter(([{ timeoutMs }]) => timeoutMs < 10_000);
    expect(firstTries.map(([{ name }]) => name)).toEqual(['validate', 'plan']);
  });

  test('that outlasts its turn moves to a second thread, and holds up no other', async () => {
    const { run } = Thread.prototype;
    const overflow = Promise.withResolvers();
    const onThread = vi.spyOn(Thread.prototype, 'run').mockImplementation(async function (job) {
      if (job.name !== 'plan' || !job.given[0].includes('slow')) return run.call(this, job);
      return job.timeoutMs < 10_000
        ? run.call(this, { ...job, timeoutMs: 1 })
        : overflow.promise.then(() => run.call(this, job));
    });
    onTestFinished(() => onThread.mockRestore());
    const slow = gateway.query(query.replaceAll('title', 'title author { books { stars } }').replace('a29', 'slow'));
    await expect.poll(() => new Set(onThread.mock.contexts).size).toBe(2);
    expect(await gateway.query('{ small: hello }')).toEqual({ data: { small: 'Hello reader' } });
    overflow.resolve();
    expect((await slow).data.slow.title).toBe('One');
  });

  test('is refused if planning outlasts its deadline', async () => {
    const { errors } = await (await library.open({ MAX_PLANNING_MS: '1' })).query(query);
    expect(errors[0].extensions).toEqual({ code: 'QUERY_TOO_COMPLEX', limit: 'MAX_PLANNING_MS', max: 1 });
  });
});
