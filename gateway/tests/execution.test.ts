import { GraphQLError } from 'graphql';
import { describe, expect, test } from 'vitest';
import { gallery } from './support/gallery.ts';
import { federate, outageOf } from './support/in-process.ts';
import { codesOf, pathsOf } from './support/library-graph.ts';

const { query, start } = await federate(gallery);
const failing = (...places) => ({ failing: new Set(places) });
const fail = (message) => () => {
  throw new GraphQLError(message, { extensions: { code: 'FORBIDDEN' } });
};

const depot = await federate({
  front: {
    sdl: `
      type Query { crates: [Crate!]!, someCrates: [Crate!], anyCrates: [Crate], stock: [Stock], member: Member, crate: Crate }
      type Mutation { open: Int, jam: Int! }
      union Stock = Sack | Keg
      type Sack @key(fields: "id") { id: ID!, size: Int @shareable }
      type Keg @key(fields: "id") { id: ID!, size: Int! @shareable }
      type Crate
        @key(fields: "code", resolvable: false)
        @key(fields: "id") {
        id: ID!
        code: String!
        weight: Int @external
        postage: Int @requires(fields: "weight")
      }
      interface Member @key(fields: "id") { id: ID!, orders: [Crate] @inaccessible }
      type Buyer implements Member @key(fields: "id") { id: ID!, orders: [Crate] @inaccessible }`,
    resolvers: {
      Query: {
        ...Object.fromEntries(
          ['crates', 'someCrates', 'anyCrates'].map((name) => [name, () => [{ id: 'c1' }, { id: 'gone' }]]),
        ),
        crate: () => ({ id: 'c1', code: 'x' }),
        stock: () => [
          { __typename: 'Sack', id: 's' },
          { __typename: 'Keg', id: 'k' },
        ],
        member: () => ({ __typename: 'Buyer', id: 'b' }),
      },
      Mutation: { open: () => 1, jam: fail('Jammed.') },
      Crate: { postage: ({ id, weight }) => (id ? weight * 2 : null) },
      Sack: { size: fail('No sack.') },
      Keg: { size: fail('No keg.') },
      Buyer: { orders: () => [{ id: 'c1' }, { id: 'gone' }] },
    },
  },
  back: {
    sdl: `
      type Mutation { ship: Int }
      type Keg @key(fields: "id") { id: ID!, size: Int @shareable }
      type Crate @key(fields: "id") { id: ID!, label: String!, weight: Int }`,
    resolvers: {
      Mutation: { ship: () => 2 },
      Crate: { __resolveReference: ({ id }) => (id === 'gone' ? null : { id, label: 'Tea', weight: 4 }) },
    },
  },
  post: {
    sdl: `
      type Member @key(fields: "id") @interfaceObject {
        id: ID!
        orders: [Crate] @external
        parcels: [String] @requires(fields: "orders { id label }")
      }
      type Crate @key(fields: "id", resolvable: false) { id: ID!, label: String! @external }`,
    resolvers: { Member: { parcels: ({ orders }) => orders.map((order) => order?.label ?? 'lost') } },
  },
});

describe("a client's response keys", () => {
  test.each([
    ['a required field', '{ ... on Painting { title: width caption } }', { title: 40, caption: 'plain Pears 1920' }],
    ['a key', '{ id: title stop }', { id: 'Pears', stop: 113 }],
    ['a part of a compound key', '{ room { number: title visitors } }', { room: { number: 'Dawn', visitors: 105 } }],
    [
      'a required field with other arguments',
      '{ price(currency: "EUR") ... on Painting { dollars } }',
      { price: 90, dollars: '$100' },
    ],
  ])('may be the name of %s', async (_name, selections, work) => {
    expect(await query(`{ work(id: "p1") ${selections} }`)).toEqual({ data: { work } });
  });

  test('may stand for other arguments under another type, and only what was asked for is fetched', async () => {
    const { response, fetches } = await start(`{ works(limit: 2) {
      ... on Painting { maker { best { caption(style: "one") } } }
      ... on Statue { maker { best { caption(style: "two") } } } } }`);
    expect(response.data.works.map(({ maker }) => maker.best.caption)).toEqual(['one Pier null', 'two Pier null']);
    expect(fetches.filter((fetch) => fetch.query.includes('caption'))).toHaveLength(2);

    const narrow = await start('{ search { ... on Statue { maker { rank } } ... on Painting { maker { id } } } }');
    expect(narrow.fetches[1].variables.representations).toEqual([{ __typename: 'Maker', id: 'm1' }]);
  });
});

describe('@requires', () => {
  test('of one field with two sets of arguments gives each field its own value', async () => {
    const { data } = await query('{ praised { painting { dollars euros } } }');
    expect(data.praised[0].painting).toEqual({ dollars: '$200', euros: '€180' });
  });

  test('comes back to its subgraph by a key that is resolvable', async () => {
    expect(await depot.query('{ crate { postage } }')).toEqual({ data: { crate: { postage: 8 } } });
  });

  test('on an interface object is sent a hidden list, joined with a third subgraph', async () => {
    for (const selections of ['parcels', '... on Buyer { parcels }']) {
      const { response, fetches } = await depot.start(`{ member { ${selections} } }`);
      expect(response).toEqual({ data: { member: { parcels: ['Tea', 'lost'] } } });
      expect(fetches.map(({ subgraph }) => subgraph)).toEqual(['front', 'back', 'post']);
    }
    const response = await depot.query('{ member { id parcels } }', { intercept: outageOf('back') });
    expect([response.data, pathsOf(response)]).toEqual([{ member: { id: 'b', parcels: null } }, ['member.parcels']]);
  });

  test('whose input fails costs only the fields that require it', async () => {
    const response = await query('{ wall { caption framing likes } }', failing('year p1'));
    expect(response.data.wall[2]).toEqual([
      { caption: 'plain Pier null', framing: 'in oak p2', likes: 6 },
      { caption: null, framing: 'in oak p1', likes: 3 },
    ]);
    expect(pathsOf(response)).toEqual(['wall.0.0.caption', 'wall.2.1.caption']);
  });

  test("is not emptied by a failure in the client's own selection of the same object", async () => {
    const response = await query('{ work(id: "p1") { echo maker { works { id } } } }', failing('works m1'));
    expect(response.data.work).toEqual({ echo: 'after Ines 1901', maker: null });
    expect(pathsOf(response)).toEqual(['work.maker.works']);
  });
});

describe('an object whose `__typename`', () => {
  test.each(['Hours', 'Find', 'Titled', 'Query', 'Unknown', 'String', 7, ['Maker']])(
    'is %j, which is no member of its union, is null with an error',
    async (__typename) => {
      const intercept = () => ({ data: { search: [{ __typename }, { __typename: 'Maker' }] } });
      const response = await query('{ search { __typename } }', { intercept });
      expect([response.data.search, pathsOf(response)]).toEqual([[null, { __typename: 'Maker' }], ['search.0']]);
    },
  );

  test('does not implement its interface is null with an error', async () => {
    const intercept = () => ({ data: { work: { __typename: 'Room', title: 'Dawn' } } });
    const response = await query('{ work(id: "p1") { title } }', { intercept });
    expect([response.data, pathsOf(response)]).toEqual([{ work: null }, ['work']]);
  });
});

test('introspection that is selected twice in one place is merged, and takes variables', async () => {
  const text = `query ($name: String!, $on: Boolean = false, $size: Int!) {
    __type(name: $name) { name } works(limit: $size) { id } ...More __schema @include(if: $on) { description } }
    fragment More on Query { __type(name: $name) { fields { name } kind @skip(if: $on) } none: __type(name: "No") { name } }`;
  expect(JSON.stringify((await query(text, { variables: { name: 'Wing', size: 1 } })).data)).toBe(
    '{"__type":{"name":"Wing","fields":[{"name":"code"}],"kind":"OBJECT"},"works":[{"id":"p1"}],"none":null}',
  );
});

describe('an error is kept', () => {
  const odd = (path) => ({ message: 'Odd.', path, extensions: { code: 'BAD_USER_INPUT' } });

  test.each([
    [['input', 'unit']],
    [['works', 'title']],
    [['works', 9, 'title']],
    [['works', '0', 'title']],
    [['works', -1]],
    [['works', 0, 'unasked']],
    [['works', 0, 'title', 'deeper']],
    [['work', 'unasked', 3]],
    [[0]],
    [[null, {}]],
    ['works.0'],
    [{}],
  ])('though its path is %j', async (path) => {
    const text = '{ works { title } work(id: "p1") { id } }';
    const data = { works: [{ __typename: 'Painting', title: 'Pears' }], work: null };
    const beside = await query(text, { intercept: () => ({ data, errors: [odd(path)] }) });
    expect([beside.data.works, beside.errors.map(({ message }) => message)]).toEqual([[{ title: 'Pears' }], ['Odd.']]);
    const alone = await query(text, { intercept: () => ({ data: null, errors: [odd(path)] }) });
    expect(new Set(alone.errors.map(({ message }) => message))).toEqual(new Set(['Odd.']));
  });

  test.each([
    [['input', 0]],
    [['_entities']],
    [['_entities', '0', 'likes']],
    [['_entities', 5, 'likes']],
    [['_entities', 0, 'input', 'unit']],
  ])('from a fetch of entities, though its path is %j', async (path) => {
    const intercept = ({ subgraph }) =>
      subgraph === 'critics' ? { data: { _entities: [{ likes: null }] }, errors: [odd(path)] } : undefined;
    const { errors } = await query('{ work(id: "p1") { ... on Painting { likes } } }', { intercept });
    expect(errors.map(({ message }) => message)).toEqual(['Odd.']);
  });

  test('on a field that the planner aliased', async () => {
    const { response, fetches } = await depot.start('{ stock { ... on Sack { size } ... on Keg { size } } }');
    expect(fetches[0].query).toContain('size__alias_0:size');
    expect([response.data.stock, pathsOf(response)]).toEqual([
      [{ size: null }, null],
      ['stock.0.size', 'stock.1.size'],
    ]);
  });

  test("when the owner of an interface object's types is down", async () => {
    const response = await query('{ tour { stop ... on Painting { likes } } }', { intercept: outageOf('collection') });
    expect([response.data, pathsOf(response)]).toEqual([{ tour: [null, null, null] }, ['tour.0', 'tour.1', 'tour.2']]);
    const partial = await query('{ tour { stop year } }', { intercept: outageOf('collection') });
    expect([partial.data.tour[1], pathsOf(partial)[1]]).toEqual([{ stop: 113, year: null }, 'tour.1.year']);
  });

  test('beside others at the same place, and after the null has spread', async () => {
    const errors = ['One.', 'Two.'].map((message) => ({ message, path: ['work'], extensions: { code: 'FORBIDDEN' } }));
    const response = await query('{ work(id: "p1") { id } }', { intercept: () => ({ data: { work: null }, errors }) });
    expect(response.errors.map(({ message }) => message)).toEqual(['One.', 'Two.']);
    const joined = await query(
      '{ works { ... on Painting { stars stop } } }',
      failing('stars p1', 'stop p1', 'stop p2'),
    );
    expect(pathsOf(joined)).toEqual(['works.0.stars', 'works.0.stop', 'works.2.stop']);
  });

  test('for the half of a shared object that a failed subgraph was to give', async () => {
    const response = await query('{ hours { opens closes } }', { intercept: outageOf('critics') });
    expect([response.data, pathsOf(response)]).toEqual([{ hours: { opens: 9, closes: null } }, ['hours.closes']]);
  });

  test('for a reference to nothing, unless it may be null', async () => {
    const [all, some, any] = await Promise.all(
      ['crates', 'someCrates', 'anyCrates'].map((name) => depot.query(`{ ${name} { label } }`)),
    );
    expect([all.data, pathsOf(all), codesOf(all)]).toEqual([null, ['crates.1'], ['INTERNAL_SERVER_ERROR']]);
    expect([some.data, pathsOf(some)]).toEqual([{ someCrates: null }, ['someCrates.1']]);
    expect(any).toEqual({ data: { anyCrates: [{ label: 'Tea' }, null] } });
  });
});

describe('no error lands', () => {
  test('on the neighbours of a non-null field that failed', async () => {
    const response = await query('{ work(id: "p1") { ... on Painting { likes stars caption } } }', failing('stars p1'));
    expect([response.data, pathsOf(response)]).toEqual([{ work: null }, ['work.stars']]);
  });

  test('on a mutation that ran, and none runs after `data` is lost', async () => {
    const { response, fetches } = await depot.start('mutation { open jam ship }');
    expect([response.data, pathsOf(response), fetches.length]).toEqual([null, ['jam'], 1]);
    const other = await depot.query('mutation { ship open }', { intercept: outageOf('front') });
    expect([other.data, pathsOf(other)]).toEqual([{ ship: 2, open: null }, ['open']]);
  });
});

test.each([
  ['a fragment on a union', '... on Find { ... on Statue { weight } }', { weight: 3 }],
  ['a fragment on another interface', '... on Titled { title }', { title: 'Seal' }],
  ['a field with @requires in a fragment', '... on Statue { echo }', { echo: 'after Otto null' }],
  ['@defer in a fragment', '... on Statue { ... @defer { title } }', {}],
])('an interface object takes %s, on which the planner fails as it is', async (_name, selections, first) => {
  expect((await query(`{ tour { ${selections} } }`, { canDefer: true })).data.tour[0]).toEqual(first);
});

describe('@defer', () => {
  const page = '{ work(id: "p1") { title ... @defer(label: "slow") { stop } ... on Painting @defer { likes } } }';
  const responsesOf = async (parts) => (await Array.fromAsync(parts)).map(({ response }) => response);
  function holding(name) {
    const { promise, resolve } = Promise.withResolvers();
    return { release: resolve, intercept: ({ subgraph }) => (subgraph === name ? promise : undefined) };
  }

  test('lets no slow subgraph hold the first part, or another', async () => {
    const { release, intercept } = holding('tours');
    const { response, parts } = await start(page, { canDefer: true, intercept });
    expect(response).toEqual({ data: { work: { title: 'Pears' } }, hasNext: true });
    expect((await parts.next()).value.response).toEqual({
      incremental: [{ data: { likes: 3 }, path: ['work'] }],
      hasNext: true,
    });
    release();
    expect(await responsesOf(parts)).toEqual([
      { incremental: [{ data: { stop: 113 }, path: ['work'], label: 'slow' }], hasNext: false },
    ]);
  });

  test('gives one whole response to a transport that cannot defer, or when there is nothing to defer', async () => {
    expect(await query(page)).toEqual({ data: { work: { title: 'Pears', stop: 113, likes: 3 } } });
    expect(await query(page.replace('p1', 'none'), { canDefer: true })).toEqual({ data: { work: null } });
  });

  test('keeps a failed non-null field within its own part', async () => {
    const text = '{ work(id: "p1") { title ... on Painting @defer { stars likes } } }';
    const { response, parts } = await start(text, { canDefer: true, ...failing('stars p1') });
    expect(response.data).toEqual({ work: { title: 'Pears' } });
    const [{ incremental }] = await responsesOf(parts);
    expect(incremental).toMatchObject([{ data: null, path: ['work'], errors: [{ path: ['work', 'stars'] }] }]);
  });

  test('starts no fetch once the client has left', async () => {
    const { release, intercept } = holding('critics');
    const leaving = new AbortController();
    const text = '{ work(id: "p1") { maker { ... @defer { best { stop } } } } }';
    const { parts, fetches } = await start(text, { canDefer: true, intercept, signal: leaving.signal });
    const rest = responsesOf(parts);
    await expect.poll(() => fetches.length).toBe(2);
    leaving.abort();
    release();
    expect([await rest, fetches.length]).toEqual([[], 2]);
  });

  test('with many conditions makes one plan, with no branches', async () => {
    const names = Array.from({ length: 12 }, (_, index) => `v${index}`);
    const text = `query (${names.map((name) => `$${name}: Boolean! = true`)}) {
      work(id: "p1") { ${names.map((name) => `... @defer(if: $${name}) { ${name}: stop }`).join(' ')} } }`;
    const {
      response,
      admitted: { plan },
    } = await start(text, { canDefer: true, variables: { v3: false } });
    expect([response.data, plan.node.kind, plan.node.deferred.length]).toEqual([{ work: { v3: 113 } }, 'Defer', 11]);
  });

  test('that the planner cannot defer still comes as a part, and the others stay deferred', async () => {
    const text = '{ work(id: "p1") { maker { ... @defer { best { euros } } } ... @defer { stop } } }';
    const { fetches, parts } = await start(text, { canDefer: true });
    expect(fetches.map(({ subgraph }) => subgraph)).not.toContain('tours');
    const items = (await responsesOf(parts)).flatMap(({ incremental }) => incremental);
    expect(items.map(({ data }) => data)).toEqual([{ best: { euros: '€180' } }, { stop: 113 }]);
  });
});
