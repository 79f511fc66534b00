import { hash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { inspectSupergraph } from '../src/index.ts';
import { compose, federate, typeDefsOf } from './support/in-process.ts';
import { codesOf, pathsOf, useLibrary } from './support/library-graph.ts';

// The property tests in unfederated.test.ts judge what is denied. These are about all that surrounds that.

const done = [];
const doing = (name) => () => done.push(name);
const subjectOf = ({ headers }) =>
  JSON.parse(Buffer.from(headers['backline-token'].split('.')[1], 'base64url')).sub ?? null;

const subgraphs = {
  shop: {
    sdl: `
      type Query { motto: String, cart: String @authenticated, who: String, grade: Grade, token: Token, node(id: ID!): Node }
      type Mutation { look: Int, buy: Int @authenticated, close: Int! @requiresScopes(scopes: [["admin"]]), leave: Int }
      type Subscription { sold: Int @requiresScopes(scopes: [["admin"]]), priced: Item }
      enum Grade @authenticated { A }
      scalar Token @requiresScopes(scopes: [["admin", "write"]])
      interface Node { id: ID! }
      type Item implements Node @key(fields: "id") { id: ID! }
      type Order implements Node @authenticated { id: ID! }`,
    resolvers: {
      Query: {
        motto: () => 'Open',
        cart: (_, __, context) => `cart of ${subjectOf(context)}`,
        who: (_, __, context) => subjectOf(context),
        grade: () => 'A',
        token: () => 't',
        node: (_, { id }) => ({ __typename: id === 'i' ? 'Item' : 'Order', id }),
      },
      Mutation: { look: doing('look'), buy: doing('buy'), close: doing('close'), leave: doing('leave') },
    },
  },
  community: {
    sdl: 'type Item @key(fields: "id") { id: ID!, margin: Int @authenticated, stock: Int }',
    resolvers: { Item: { margin: () => 3, stock: () => 9 } },
  },
};
const principal = (...scopes) => ({ client: { principal: { subject: 'one', scopes } } });

describe('admission', async () => {
  const { query, start } = await federate(subgraphs, { MAX_COST: '1' });

  test("a scalar's or an enum's rule closes each field that returns it", async () => {
    expect(codesOf(await query('{ grade token }'))).toEqual(['UNAUTHENTICATED', 'UNAUTHENTICATED']);
    const partly = await query('{ grade token }', principal('admin'));
    expect([partly.data, codesOf(partly)]).toEqual([{ grade: 'A', token: null }, ['FORBIDDEN']]);
    expect(await query('{ token }', principal('write', 'admin'))).toEqual({ data: { token: 't' } });
  });

  test('a denial has the path and the place that the client wrote, and costs no fetch', async () => {
    const { response, fetches } = await start('{\n  mine: cart }');
    const error = { path: ['mine'], locations: [{ line: 2, column: 3 }], extensions: { code: 'UNAUTHENTICATED' } };
    expect([response, fetches]).toMatchObject([{ data: { mine: null }, errors: [error] }, []]);
  });

  test('one protected type leaves the others of its interface open', async () => {
    expect(await query('{ node(id: "i") { id } }')).toEqual({ data: { node: { id: 'i' } } });
    const order = await query('{ node(id: "o") { id } }');
    expect([order.data, pathsOf(order)]).toEqual([{ node: null }, ['node.id']]);
  });

  test('a rule that an older composition left on an interface holds for its types', async () => {
    const sdl = compose(subgraphs).replace(/(type Order [^{]*)@authenticated/, '$1');
    const older = await federate(subgraphs, {}, sdl);
    const { response } = await older.start('subscription { priced { id } }');
    expect(codesOf(response)).toEqual(['UNAUTHENTICATED']);
    expect(pathsOf(await older.query('{ node(id: "i") { ... on Item { stock } } }'))).toEqual(['node']);
  });

  test('a token that cannot be checked is not called a bad one', async () => {
    const outage = { message: 'Down.', extensions: { code: 'STORAGE_UNAVAILABLE' } };
    expect((await query('{ cart }', { client: { outage } })).errors).toMatchObject([outage]);
  });

  test('a denied mutation does not run, nor any after one that cannot be null', async () => {
    done.length = 0;
    expect(pathsOf(await query('mutation { look buy leave }'))).toEqual(['buy']);
    const closing = await query('mutation { buy close leave }', principal());
    expect([closing.data, codesOf(closing), done]).toEqual([null, ['FORBIDDEN'], ['look', 'leave', 'buy']]);
  });

  test('a denied subscription is refused', async () => {
    const { errors } = await query('subscription { count: sold }', principal());
    expect(errors).toMatchObject([{ path: ['count'], extensions: { code: 'FORBIDDEN' } }]);
  });

  test("a key's own cost limit replaces the gateway's, either way, and what only it may ask is not shared", async () => {
    const text = '{ a: node(id: "i") { id } b: node(id: "i") { id } }';
    expect((await query(text)).errors[0].extensions).toMatchObject({ limit: 'MAX_COST', max: 1, value: 2 });
    const { response, admitted } = await start(text, { client: { key: { maxCost: 2 } } });
    expect([codesOf(response), admitted.isPersonal]).toEqual([[], true]);
    expect(codesOf(await query('{ node(id: "i") { id } }', { client: { key: { maxCost: 0.5 } } }))).toEqual([
      'QUERY_TOO_COMPLEX',
    ]);
  });

  test("an exempt key's operation does not become everyone's", async () => {
    const listed = await federate(subgraphs, {}, undefined, () => false);
    const { response, admitted } = await listed.start('{ motto }', { client: { key: { isExemptFromSafelist: true } } });
    expect([response.data, admitted.isPersonal]).toEqual([{ motto: 'Open' }, true]);
    expect(codesOf(await listed.query('{ motto }'))).toEqual(['PERSISTED_QUERY_NOT_IN_LIST']);
  });
});

describe('through the gateway', async () => {
  const definitions = Object.entries(subgraphs).map(([name, each]) => [
    name,
    { typeDefs: typeDefsOf(each), resolvers: each.resolvers },
  ]);
  const graph = await useLibrary(Object.fromEntries(definitions));
  const { post, query } = await graph.share();
  const as = (name) => ({ authorization: `Bearer ${name}` });
  function signIn() {
    graph.community.introspect = (sub) => ({ active: true, sub, scope: 'write' });
    graph.shop.cacheControl = 'max-age=60, public';
  }

  test('no cache gives one listener what was for another, even if the subgraph calls it public', async () => {
    signIn();
    const ask = (headers) => post({ query: '{ cart motto }' }, headers);
    const replies = [...(await Promise.all([ask(as('ann')), ask(as('bo'))])), await ask(as('cy')), await ask()];
    expect(replies.map(({ body }) => body.data.cart)).toEqual(['cart of ann', 'cart of bo', 'cart of cy', null]);
    expect(new Set(replies.map(({ headers }) => headers.get('cache-control')))).toEqual(new Set(['no-store']));
  });

  test('a subgraph is told who asks only in a fetch that touches a protected field', async () => {
    signIn();
    expect((await query('{ who }', {}, as('ann'))).data.who).toBeNull();
    expect((await query('{ who cart }', {}, as('ann'))).data.who).toBe('ann');
  });

  test('a persisted query is judged for each client who sends it', async () => {
    signIn();
    const text = '{ persisted: cart }';
    const documentId = `sha256:${hash('sha256', text)}`;
    expect(codesOf((await post({ query: text, documentId }, as('ann'))).body)).toEqual([]);
    expect(codesOf((await post({ documentId })).body)).toEqual(['UNAUTHENTICATED']);
  });
});

test('@policy is refused by name', async () => {
  const sdl = compose({ shop: { sdl: 'type Query { a: Int @policy(policies: [["p"]]), b: Int @authenticated }' } });
  await expect(inspectSupergraph(sdl)).rejects.toThrow(/it uses @policy, which this gateway does not support/);
  await expect(federate({}, {}, sdl)).rejects.toThrow(/it uses @policy/);
});
