import { describe, expect, test } from 'vitest';
import { composeSubgraphs, indexTraffic, render, review } from '../src/index.ts';

const LINK = `extend schema @link(url: "https://specs.apollo.dev/federation/v2.9", import: [
  "@key", "@external", "@requires", "@override", "@inaccessible", "@authenticated", "@requiresScopes", "@cost"])`;

const SCHEMAS = {
  shelf: `${LINK}
    type Query { items: [Item!] finds: [Find!] records(limit: Int! = 5, where: Filter, speed: Speed, since: Year): [Record!] }
    scalar Year
    interface Item { name(short: Boolean): String }
    union Find = Record | Tape
    input Filter { genres: [Genre!] range: Range }
    input Range { from: Int to: Int }
    enum Genre { JAZZ PUNK }
    enum Speed { LP SINGLE }
    enum Grade { MINT WORN }
    type Tape implements Item { name(short: Boolean): String length: Int }
    type Record implements Item @key(fields: "id") {
      id: ID! name(short: Boolean): String label: String year: Int grade: Grade
      stars: Int @external
      price: Int @requires(fields: "stars")
    }`,
  reviews: `${LINK}
    type Record @key(fields: "id") { id: ID! year: Int @external stars: Int @requires(fields: "year") }`,
};

function graphOf(schemas) {
  const subgraphs = Object.entries(schemas).map(([name, sdl]) => ({ name, sdl, url: `http://${name}`, file: name }));
  const { supergraph, problems } = composeSubgraphs(subgraphs);
  expect(problems).toBeUndefined();
  return { supergraph, subgraphs };
}

const GRAPH = graphOf(SCHEMAS);

function trafficOf(text, kind = 'reported') {
  const uses = [{ client: 'ios\x1b[2J', version: '', requests: 3, lastUsedAt: '2026-01-01T00:00:00Z' }];
  return { period: 'a week', hasUsage: true, operations: [{ kind, id: 'a', name: 'A', text, uses }] };
}

async function judge(name, sdl, circumstances = {}, { supergraph, subgraphs } = GRAPH) {
  const history = new Map(subgraphs.map((subgraph) => [subgraph.name, [subgraph]]));
  const proposal = {
    steps: [{ kind: 'publish', name, sdl }],
    known: { operations: [], problems: [] },
    approvals: new Map(),
  };
  const { report } = await review(proposal, { name: 'live', supergraph, history, ...circumstances });
  expect(report.problems).toEqual([]);
  return report;
}

test.each([
  ['an interface', '{items{name(short:true)}}', ['Tape.name', 'Tape.name.short', 'Record'], ['Tape.length']],
  ['one type of an interface', '{records{name}}', ['Record.name'], ['Item.name', 'Tape.name', 'Record.name.short']],
  ['a union', '{finds{__typename}}', ['Find', 'Tape'], ['Tape.name', 'Item']],
  ['a fragment', '{finds{...F}}fragment F on Tape{length}', ['Tape.length'], ['Record.label']],
  ['an argument', '{records(since:0){id}}', ['Query.records.since', 'Year'], ['Query.records.where', 'Filter']],
  ['an enum literal', '{records(speed:LP){id}}', ['Speed.LP'], ['Speed.SINGLE']],
  ['an enum that is returned', '{records{grade}}', ['Grade.WORN'], ['Speed.LP']],
  ['a variable', 'query($w:Filter){records(where:$w){id}}', ['Range.to', 'Genre.PUNK'], ['Speed']],
  ['an object that a signature hides', '{records(where:{}){id}}', ['Range.to', 'Genre.PUNK'], ['Speed']],
  ['an object that is written out', '{records(where:{range:{to:1}}){id}}', ['Range.to'], ['Range.from', 'Genre']],
  ['one @requires after another', '{records{price}}', ['Record.stars', 'Record.year'], ['Record.label']],
  ['a field that is gone', '{records{gone{id} label}}', ['Record.label'], ['Record.id']],
])('use is counted through %s', (_way, text, used, unused) => {
  const usersOf = indexTraffic(GRAPH, trafficOf(text));
  expect([...used, ...unused].filter((coordinate) => usersOf(coordinate).length > 0)).toEqual(used);
});

test('a field whose operations were not kept counts with every argument', () => {
  const usersOf = indexTraffic(GRAPH, trafficOf('Query.records', 'field'));
  expect(['Query.records.speed', 'Range.to', 'Record.label'].map((one) => usersOf(one).length)).toEqual([1, 1, 0]);
});

test.each([
  ['Tape implements Item', 'Tape', '{items{name}}', '{finds{...on Tape{name}}}'],
  ['since: Year', 'since: Int', '{records(since:0){id}}', '{records{id}}'],
  ['since: Year', 'since: Year!', '{records{id}}', '{items{name}}'],
  ['from: Int', 'from: Int!', '{records(where:{}){id}}', '{records{id}}'],
  ['label: String', 'label: String @authenticated', '{records{label}}', '{records{id}}'],
  ['label: String', 'label: String @cost(weight: 90000)', '{records(limit:0){label}}', '{records(limit:0){id}}'],
])('%j to %j fails for %s, and passes for %s', async (from, to, user, bystander) => {
  const sdl = SCHEMAS.shelf.replace(from, to);
  const failed = await judge('shelf', sdl, { traffic: trafficOf(user) });
  expect(failed.passed).toBe(false);
  expect(render(failed, 'text')).toContain('used by ios\uFFFD[2J: 3 requests');
  expect((await judge('shelf', sdl, { traffic: trafficOf(bystander) })).passed).toBe(true);
});

test('a publish that knows no operations warns that it protects nobody', async () => {
  expect((await judge('shelf', SCHEMAS.shelf)).notes).toEqual([expect.stringContaining('protects nobody')]);
});

test.each([
  ['', '@authenticated', 'ACCESS_RESTRICTED'],
  ['@authenticated', '@requiresScopes(scopes: [["a"]])', 'ACCESS_RESTRICTED'],
  ['@requiresScopes(scopes: [["a"]])', '@requiresScopes(scopes: [["a"], ["b"]])', 'ACCESS_RELAXED'],
  ['@requiresScopes(scopes: [["a", "b"]])', '@authenticated @requiresScopes(scopes: [["b", "a"]])', undefined],
])('from %j to %j is reported as %s, and passes where no traffic is known', async (from, to, code) => {
  const shelf = (rule) => SCHEMAS.shelf.replace('label: String', `label: String ${rule}`);
  const { passed, changes } = await judge('shelf', shelf(to), {}, graphOf({ ...SCHEMAS, shelf: shelf(from) }));
  expect([passed, changes.map((change) => change.code)]).toEqual([true, code ? [code] : []]);
});

describe("another team's field", () => {
  const team = { team: ['reviews'], traffic: trafficOf('{__typename}') };
  const overriding = (label) =>
    `${SCHEMAS.reviews} extend type Record { label: String @override(from: "shelf"${label ? `, label: "${label}"` : ''}) }`;

  test.each([
    ['percent(50)', ['TAKEOVER', 'OVERRIDE_LABEL_CHANGED']],
    ['percent(5)', ['OVERRIDE_LABEL_CHANGED']],
    ['beta', ['TAKEOVER', 'OVERRIDE_LABEL_CHANGED']],
    [undefined, ['TAKEOVER', 'OVERRIDE_LABEL_REMOVED']],
  ])('going from percent(10) to %s is reported, and needs asking if it may take more', async (label, codes) => {
    const { changes } = await judge(
      'reviews',
      overriding(label),
      team,
      graphOf({ ...SCHEMAS, reviews: overriding('percent(10)') }),
    );
    expect(changes.map(({ code }) => code)).toEqual(codes);
    expect(changes.at(-1).message).toMatch(
      new RegExp(`${label?.replace(/[()]/g, '.') ?? 'every request'}.*percent.10.`),
    );
  });

  test.each([
    [
      '@override under another name',
      overriding().replace('"@override"', '{ name: "@override", as: "@mine" }').replace('@override(', '@mine('),
    ],
    [
      '@override under a prefix',
      overriding()
        .replace('"@override", ', '')
        .replace('v2.9",', 'v2.9", as: "f",')
        .replace('@override(', '@f__override('),
    ],
    [
      '@override beside a false import',
      `directive @decoy(import: Any) on SCHEMA scalar Any
      extend schema @decoy(import: { name: "@key", as: "@override" }) ${overriding()}`,
    ],
    [
      'locking a root type under another name',
      `${SCHEMAS.reviews} schema { query: Root } type Root @authenticated { mine: Int }`,
    ],
    ['hiding it', SCHEMAS.reviews.replace('id: ID!', 'id: ID! @inaccessible')],
    ['locking its type', SCHEMAS.reviews.replace('type Record', 'type Record @authenticated')],
  ])('cannot be had by %s, even if it is unused', async (_way, sdl) => {
    expect(await judge('reviews', sdl, team)).toMatchObject({
      passed: false,
      changes: expect.arrayContaining([expect.objectContaining({ code: 'TAKEOVER', owner: 'shelf' })]),
    });
  });
});
