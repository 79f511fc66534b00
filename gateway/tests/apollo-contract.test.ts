import { hash } from 'node:crypto';
import { buildSchema, GraphQLError, parse } from 'graphql';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { countTokens, detachText, locationsOf, parserLimitBehind } from '../src/apollo/graphql-js.ts';
import { loadSupergraph } from '../src/apollo/load.ts';
import {
  fetchesIn,
  formatPlan,
  isPlannerAlias,
  keysOf,
  labelsIn,
  renamesOf,
  stepsOf,
  typenamesOf,
} from '../src/apollo/plan.ts';
import { startProtocol } from '../src/apollo/protocol.ts';
import { gallery } from './support/gallery.ts';
import { compose } from './support/in-process.ts';

// Each test pins something that Apollo or graphql-js does and does not promise. They are the first to run after an upgrade.

describe('Apollo Server', async () => {
  const persisted = { get: vi.fn(), register: vi.fn() };
  const knownDocument = vi.fn();
  const { read, readHttp } = await startProtocol({
    schema: buildSchema('type Query { a: Int }'),
    logger: console,
    maxTokens: 100,
    persisted,
    knownDocument,
    explainError: () => undefined,
  });
  const query = '{ unknown }';
  const sha256Hash = hash('sha256', query);
  const extensions = { persistedQuery: { version: 1, sha256Hash } };

  test('keys its caches by the hash behind one prefix, and says when it registers', async () => {
    expect(await read({ query, extensions })).toMatchObject({ hash: sha256Hash, text: query, registersQuery: true });
    expect(persisted.register).toHaveBeenCalledWith(sha256Hash, query);
    expect(knownDocument).toHaveBeenCalledWith(sha256Hash);

    const document = parse(query);
    persisted.get.mockReturnValue(query);
    knownDocument.mockReturnValueOnce(document);
    const known = await read({ extensions: { persistedQuery: { version: 1, sha256Hash: 'team:one' } } });
    expect(known.document).toBe(document);
    expect([known.registersQuery, persisted.get.mock.lastCall]).toEqual([false, ['team:one']]);
  });

  test.each([
    ['a wrong hash', { query: '{ a }', extensions }],
    ['an unknown version', { extensions: { persistedQuery: { version: 2, sha256Hash } } }],
  ])('names %s in words that are recognised', async (_name, parameters) => {
    expect(await read(parameters)).toMatchObject({ status: 400, errorCodes: ['BAD_REQUEST'] });
  });

  test('reads a GET, and refuses a mutation in one', async () => {
    const get = (text) => readHttp({ method: 'GET', search: `?query=${text}`, body: undefined });
    expect(await get('{a}')).toMatchObject({ kind: 'parsed', text: '{a}' });
    expect(await get('mutation{a}')).toMatchObject({ status: 405, allow: 'POST' });
  });

  test.each([
    {},
    { variables: { a: 1 }, operationName: 'A', extensions: { clientLibrary: {} } },
    { variables: null, operationName: '', extensions: null },
    { variables: [] },
    { variables: '{}' },
    { operationName: 1 },
    { extensions: [] },
    { extensions },
  ])('reads %j as the short cut for a known text does', async (rest) => {
    const post = () => readHttp({ method: 'POST', search: '', body: { query, ...rest } });
    const byApollo = await post();
    knownDocument.mockReturnValue(byApollo.document ?? parse(query));
    onTestFinished(() => knownDocument.mockReset());
    expect(await post()).toEqual(byApollo);
  });
});

describe("Apollo's planner", async () => {
  const { planner, interfaceObjects } = await loadSupergraph(compose(gallery));
  const planOf = (operation) => planner.plan(operation).plan;

  test('writes type conditions into paths', () => {
    const plan = planOf('{ works { ... on Painting { maker { rank } } } }');
    expect(stepsOf(plan.node.nodes[1])).toEqual(['works', ['Painting'], 'maker']);
    expect(formatPlan(plan)).toContain('Flatten(path: "works.@|[Painting].maker")');
  });

  test('renames the type that it sends to an interface object', () => {
    const [, fetch] = fetchesIn(planOf('{ wall { stop } }').node);
    expect(typenamesOf(fetch)).toEqual([{ type: 'Painting', sentAs: 'Work' }]);
    expect([...keysOf(fetch).keys()]).toEqual(['stop']);
    expect(interfaceObjects).toEqual(new Map([['Work', new Set(['echo'])]]));
  });

  test('gives a clashing field an alias that no fetch key can be', () => {
    const [fetch] = fetchesIn(planOf('{ search { ... on Painting { x: width } ... on Statue { x: weight } } }').node);
    const [rename] = renamesOf(fetch);
    expect([rename.path, isPlannerAlias(rename.from), rename.to]).toEqual([['search'], true, 'x']);
  });

  test('keeps the labels of nested deferred parts', () => {
    const { node } = planOf('{ wall { ... @defer(label: "1") { likes ... @defer(label: "2") { stop } } } }');
    expect(node.deferred.flatMap(labelsIn)).toEqual(['1', '2']);
  });

  test('names the deferred part that it fails on', () => {
    const { node } = planOf(
      '{ wall { maker { ... @defer(label: "1") { best { euros } } } ... @defer(label: "2") { stop } } }',
    );
    expect(node.deferred.flatMap(labelsIn)).toEqual(['2']);
  });

  test('makes an empty plan for a field that no subgraph can reach, which is refused', async () => {
    const { planner: other } = await loadSupergraph(
      compose({
        one: { sdl: 'type Query { node: Node } interface Node @key(fields: "id") { id: ID! }' },
        two: { sdl: 'type Node @key(fields: "id", resolvable: false) @interfaceObject { id: ID!, far: Int }' },
      }),
    );
    expect(other.plan('{ node { far } }')).toEqual({ refusal: expect.stringContaining('No subgraph') });
  });
});

describe('graphql-js', () => {
  test.each([
    ['tokens', '{ a b c }', 3],
    ['stack', '{a'.repeat(100_000), undefined],
    [undefined, '{', undefined],
  ])('tells a limit of %s by its message', (limit, text, maxTokens) => {
    expect(() => parse(text, { maxTokens })).toThrow(expect.toSatisfy((error) => parserLimitBehind(error) === limit));
  });

  test("keeps each token's line when the text is gone, and then reads no text for an error", () => {
    const document = parse('\n\n  { a }');
    detachText(document);
    const nodes = document.definitions;
    expect([locationsOf(nodes), countTokens(document)]).toEqual([[{ line: 3, column: 3 }], 5]);
    expect(new GraphQLError('', { nodes }).locations[0].line).toBe(1);
  });
});
