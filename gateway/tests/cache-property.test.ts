import { composeServices } from '@apollo/composition';
import { signToken } from '@backline/service';
import fc from 'fast-check';
import { GraphQLError, parse } from 'graphql';
import { decodeJwt } from 'jose';
import { afterAll, expect, test } from 'vitest';
import { skipAhead, useLibrary } from './support/library-graph.ts';
import { startSubgraph } from './support/subgraph-server.ts';

// Each value says what it was made from and, after a `#`, how many writes it has seen.
const IDS = ['a', 'b', 'c'];
const SUBGRAPH_OF = { label: 'shop', count: 'stock', price: 'stock', ticket: 'stock', likes: 'fans', mine: 'fans' };
const AGE_OF = { shop: 30, stock: 10, fans: 1 };
const JWT_SECRET = 'a-secret-for-these-tests';

let world;
const versionOf = (subgraph, id) => world.writes.filter((each) => each.subgraph === subgraph && each.id === id).length;
const viewerOf = (headers) => decodeJwt(headers['backline-token']).sub;

function subgraphOf(name, sdl, fields, Query = {}) {
  const resolve = (describe) => (item, args, context) => {
    if (world.fault.kind === 'entity' && world.fault.subgraph === name && world.fault.id === item.id) {
      throw new GraphQLError('Failed.', { extensions: { code: 'UPSTREAM_UNAVAILABLE' } });
    }
    const isThrottled = world.fault.kind === 'throttle' && context.headers['shop-client'] === world.fault.client;
    return isThrottled ? 'fallback' : `${item.id} ${describe(item, args, context.headers)}#${versionOf(name, item.id)}`;
  };
  const write = (_, { id }, { headers }) => {
    world.writes.push({ subgraph: name, id, gateway: Number(headers['shop-gateway']), at: Date.now() });
    return id;
  };
  const link = '@link(url: "https://specs.apollo.dev/federation/v2.9", import: ["@key", "@authenticated"])';
  const Item = Object.fromEntries(Object.entries(fields).map(([field, describe]) => [field, resolve(describe)]));
  return {
    name,
    typeDefs: parse(`extend schema ${link} ${sdl} type Mutation { ${name}(id: ID!): ID }`),
    resolvers: { Item, Query, Mutation: { [name]: write } },
  };
}

const definitions = [
  subgraphOf(
    'shop',
    'type Query { items(ids: [ID!]!): [Item] } type Item @key(fields: "id") { id: ID!, label: String }',
    { label: (_item, _args, headers) => headers['shop-country'] },
    { items: (_, { ids }) => ids.map((id) => ({ id })) },
  ),
  subgraphOf(
    'stock',
    'type Item @key(fields: "id") { id: ID!, count(unit: String): String, ticket: String, price: String @authenticated }',
    {
      count: (_item, { unit }, headers) => `${unit} ${headers['shop-country']}`,
      price: (_item, _args, headers) => viewerOf(headers),
      ticket: (_item, _args, headers) => headers['shop-client'],
    },
  ),
  subgraphOf('fans', 'type Item @key(fields: "id") { id: ID!, likes: String, mine: String }', {
    likes: () => 'likes',
    mine: (_item, _args, headers) => viewerOf(headers),
  }),
];

/** All three call every response public, even one that names a viewer, unless it holds a ticket. Shop sends no tags. */
async function serve(definition) {
  const { name } = definition;
  const subgraph = await startSubgraph(definition);
  afterAll(subgraph.stop);
  subgraph.introspect = (token) => ({ active: true, sub: decodeJwt(token).sub, scope: 'write' });
  subgraph.rewrite = (result, response, { query, variables }) => {
    const { kind, subgraph: faulty } = world.fault;
    const written = result.data[name];
    if (faulty === name && kind === (written ? 'lost write' : 'outage')) {
      response.statusCode = written ? 502 : 404;
      return 'No.';
    }
    const ids = name === 'shop' ? undefined : variables.representations?.map(({ id }) => id);
    const isThrottled = JSON.stringify(result).includes('fallback');
    const extensions = {
      cacheTags: ids,
      entities: ids?.map((id) => ({ cacheTags: [id] })),
      invalidate: written && name !== 'shop' ? [written] : undefined,
      warnings: isThrottled ? [{ code: 'UPSTREAM_RATE_LIMITED', upstream: 'depot' }] : undefined,
    };
    if (query.includes('ticket')) response.setHeader('vary', '*');
    else if (name !== 'fans') response.setHeader('vary', 'shop-country');
    return { ...result, extensions };
  };
  subgraph.cacheControl = `max-age=${AGE_OF[name]}, public`;
  return Object.assign(subgraph, { name, typeDefs: definition.typeDefs });
}

const library = await useLibrary();
const subgraphs = await Promise.all(definitions.map(serve));
const settings = {
  SUPERGRAPH: library.write('shop.graphql', composeServices(subgraphs).supergraphSdl),
  VIEWER_SUBGRAPHS: 'fans',
  FORWARD_HEADERS: 'shop-country,shop-client,shop-gateway',
  JWT_SECRET,
};
const gateways = [await library.share(settings), await library.share(settings)];
const off = { REPLY_CACHE_MB: '0', FETCH_CACHE_MB: '0', MERGE_FETCHES: '0', BATCH_FETCHES: '0' };
const uncached = await library.share({ ...settings, ...off });

const expiresAt = new Date(Date.now() + 365 * 86_400_000);
const tokenOf = async (personId) => `Bearer ${await signToken({ personId, sessionId: 's', expiresAt }, JWT_SECRET)}`;
const CLIENTS = {
  first: { 'shop-country': 'jp' },
  second: { 'shop-country': 'jp' },
  third: {},
  ada: { 'shop-country': 'jp', authorization: await tokenOf('ada') },
  bo: { 'shop-country': 'de', authorization: await tokenOf('bo') },
};

const [anyId, anyClient, anySubgraph] = [IDS, Object.keys(CLIENTS), Object.keys(AGE_OF)].map((all) =>
  fc.constantFrom(...all),
);
const anyGateway = fc.nat(1);
const readOf = (...fields) =>
  fc.record({
    ids: fc.uniqueArray(anyId, { minLength: 1, maxLength: 3 }),
    fields: fc.constantFrom(...fields),
    unit: fc.constantFrom('kg', 'lb'),
  });
const PAGE = 'label count(unit: $unit) likes';
/** A run keeps to a few reads, so that the caches have something to get wrong. */
const anyReads = fc.tuple(
  readOf(PAGE),
  readOf(PAGE),
  readOf('count(unit: $unit) mine'),
  readOf('price'),
  readOf('ticket'),
);
const anyStep = fc.record({
  seconds: fc.constantFrom(0, 0, 0, 0, 0, 0.6, 0.6, 11),
  fault: fc.record({
    kind: fc.constantFrom('none', 'none', 'none', 'entity', 'outage', 'throttle', 'lost write'),
    subgraph: anySubgraph,
    id: anyId,
    client: anyClient,
  }),
  write: fc.option(fc.record({ subgraph: anySubgraph, id: anyId, client: anyClient, gateway: anyGateway }), {
    freq: 2,
  }),
  read: fc.constantFrom(0, 0, 0, 1, 1, 2, 3, 4),
  readers: fc.array(fc.record({ client: anyClient, gateway: anyGateway }), { minLength: 1, maxLength: 3 }),
});

const headersOf = ({ client, gateway }) => ({
  ...CLIENTS[client],
  'shop-client': client,
  'shop-gateway': String(gateway),
});
function read(gateway, { fields, ...variables }, reader) {
  const unit = fields.includes('$unit') ? ', $unit: String' : '';
  return gateway.query(`query ($ids: [ID!]!${unit}) { items(ids: $ids) { ${fields} } }`, variables, headersOf(reader));
}

/** How many of these writes the reader must see: those through its gateway, and any older than the data's age. */
function promisedVersion(writes, subgraph, id, { client, gateway }) {
  const isDue = (write) =>
    write.gateway === gateway ||
    write.at + AGE_OF[subgraph] * 1000 <= Date.now() ||
    (subgraph === 'fans' && CLIENTS[client].authorization);
  return writes.filter((write) => write.subgraph === subgraph && write.id === id).findLastIndex(isDue) + 1;
}

function check({ data, errors = [] }, right, { read, fault }, reader, writes) {
  const hasError = (path) => errors.some((error) => error.path.join() === path.join());
  if (!data.items)
    return void expect([fault.kind, fault.subgraph, hasError(['items'])]).toEqual(['outage', 'shop', true]);
  for (const [index, id] of read.ids.entries()) {
    for (const [field, rightValue] of Object.entries(right.data.items[index])) {
      const [value, subgraph] = [data.items[index][field], SUBGRAPH_OF[field]];
      if (value === null) {
        const mayFail =
          fault.subgraph === subgraph && (fault.kind === 'outage' || (fault.kind === 'entity' && fault.id === id));
        expect([rightValue === null || mayFail, hasError(['items', index, field])]).toEqual([true, true]);
      } else if (value === 'fallback') {
        expect([fault.kind, fault.client]).toEqual(['throttle', reader.client]);
      } else {
        const [content, version] = value.split('#');
        expect(content).toBe(rightValue?.split('#')[0]);
        expect(Number(version)).toBeGreaterThanOrEqual(promisedVersion(writes, subgraph, id, reader));
      }
    }
  }
}

async function play(step) {
  const { write, readers } = step;
  skipAhead(step.seconds);
  const earlierWrites = [...world.writes];
  world.fault = step.fault;
  const [responses] = await Promise.all([
    Promise.all(readers.map((reader) => read(gateways[reader.gateway], step.read, reader))),
    write &&
      gateways[write.gateway].query(`mutation ($id: ID!) { ${write.subgraph}(id: $id) }`, write, headersOf(write)),
  ]);
  world.fault = {};
  for (const [index, reader] of readers.entries()) {
    check(responses[index], await read(uncached, step.read, reader), step, reader, earlierWrites);
  }
}

test("through two caching gateways, nobody gets data that is wrong, another's, or older than promised", async () => {
  const property = fc.asyncProperty(
    anyReads,
    fc.array(anyStep, { minLength: 40, maxLength: 40 }),
    async (reads, steps) => {
      world = { writes: [], fault: {} };
      skipAhead(AGE_OF.shop);
      for (const step of steps) await play({ ...step, read: reads[step.read] });
    },
  );
  await fc.assert(property, {
    seed: Number(process.env.PROPERTY_SEED ?? 21),
    numRuns: Number(process.env.PROPERTY_RUNS ?? 3),
    endOnFailure: !process.env.PROPERTY_SHRINK,
  });
  const metrics = await gateways[0].metrics();
  for (const proof of ['outcome="hit"', 'subgraph="stock",source="cache"', 'subgraph="fans",source="cache"']) {
    expect(metrics.includes(proof), proof).toBe(true);
  }
}, 120_000);
