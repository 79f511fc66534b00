import { hash } from 'node:crypto';
import { GraphQLError, parse } from 'graphql';
import { describe, expect, test, vi } from 'vitest';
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
  const read = await startProtocol({ logger: console, maxTokens: 100, persisted });
  const query = '{ unknown }';
  const id = hash('sha256', query);

  test('keys its cache by the hash behind one prefix, and does not validate', async () => {
    expect(await read({ query, id }, false)).toMatchObject({ text: query });
    expect(persisted.register).toHaveBeenCalledWith(id, query);
    persisted.get.mockResolvedValue(query);
    expect(await read({ id: 'team:one' }, false)).toMatchObject({ text: query });
    expect(persisted.get).toHaveBeenLastCalledWith('team:one');
  });

  test('names a wrong hash in words that are recognised', async () => {
    await expect(read({ query: '{ a }', id }, false)).rejects.toMatchObject({
      status: 400,
      errorCodes: ['BAD_REQUEST'],
    });
  });

  test('refuses a mutation by GET', async () => {
    expect(await read({ query: '{a}' }, true)).toMatchObject({ text: '{a}' });
    await expect(read({ query: 'mutation{a}' }, true)).rejects.toMatchObject({ status: 405, allow: 'POST' });
  });
});

describe("Apollo's planner", async () => {
  const { planner, supergraph } = await loadSupergraph(compose(gallery));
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
    expect(supergraph.interfaceObjects).toEqual(new Map([['Work', new Set(['echo'])]]));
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
    expect(other.plan('{ node { far } }')).toEqual({ reason: expect.stringContaining('No subgraph') });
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
