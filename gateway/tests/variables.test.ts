import fc from 'fast-check';
import { buildSchema, getVariableValues, parse } from 'graphql';
import { describe, expect, test } from 'vitest';
import { coerceVariables, variablesIn } from '../src/admit/variables.ts';
import { typeDefsOf } from './support/in-process.ts';
import { codesOf, useLibrary } from './support/library-graph.ts';

const TYPES = `
  scalar Long
  enum Size { S, L }
  input Box { size: Size!, ids: [ID!], inner: [Box], weight: Float = 1.5, any: Long }
  input Either @oneOf { size: Size, weight: Int }`;

test('variables are coerced as graphql-js coerces them, and refused when it refuses them', () => {
  const schema = buildSchema(`type Query { a: Int } ${TYPES}`);
  const types = [
    'Int',
    'Int! = 3',
    'ID!',
    'Float',
    'Boolean',
    'String',
    'Size = L',
    '[[Int!]]',
    'Long',
    'Box',
    '[Box!]!',
    'Either',
  ];
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(null, 1, 2.5, 2 ** 31, true, '', 'S', 'L', '7'),
      fc.array(tie('value'), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom('size', 'ids', 'inner', 'weight', 'any', 'other'), tie('value'), { maxKeys: 2 }),
      fc
        .dictionary(fc.constantFrom('ids', 'inner', 'weight', 'any'), tie('value'), { maxKeys: 1 })
        .map((rest) => ({ size: 'S', ...rest })),
    ),
  }));
  const property = fc.property(
    fc.constantFrom(...types),
    fc.record({ v: value }, { requiredKeys: [] }),
    (type, given) => {
      const { variableDefinitions } = parse(`query ($v: ${type}) { a }`).definitions[0];
      const ours = () => coerceVariables(variablesIn(schema, variableDefinitions), given);
      const { coerced, errors } = getVariableValues(schema, variableDefinitions, given);
      if (errors) expect(ours).toThrow(/^Variable "\$v" /);
      else expect(ours()).toEqual(coerced);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

const graph = await useLibrary({
  depot: {
    typeDefs: typeDefsOf({
      sdl: `${TYPES.replace(/input Either.*/, '')}
        type Query { pack(box: Box, id: ID, long: Long, count: Int, name: String): Long, id: ID, count: Int, crate: Crate }
        type Crate @key(fields: "id") { id: ID! }`,
    }),
    resolvers: { Query: { pack: () => 1 } },
  },
  labels: { typeDefs: typeDefsOf({ sdl: 'type Crate @key(fields: "id") { id: ID!, label(text: String): String }' }) },
});
const { post, get, query } = await graph.share();
const PACK =
  'query ($box: Box, $id: ID, $long: Long, $count: Int) { pack(box: $box, id: $id, long: $long, count: $count) }';
const send = (variables) => post(`{"query":${JSON.stringify(PACK)},"variables":${variables}}`);
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join();

test('an error says where the value is wrong, and why', async () => {
  const { errors } = await query(PACK, { box: { size: 'S', inner: [null, { size: 'M', wieght: 2 }] } });
  expect(errors.map(({ message }) => message)).toEqual([
    'Variable "$box" got invalid value "M" at "box.inner[1].size"; Value "M" does not exist in "Size" enum. Did you mean the enum value "L" or "S"?',
    'Variable "$box" got invalid value {…} at "box.inner[1]"; Field "wieght" is not defined by type "Box". Did you mean "weight"?',
  ]);
});

describe('a huge input gets a short refusal', () => {
  const long = 'x'.repeat(500_000);
  const keys = (count) => `{"box":{${times(count, (n) => `"k${n}":1`)}}}`;
  test.each([
    ['90,000 unknown keys', () => send(keys(90_000)), 'QUERY_TOO_COMPLEX'],
    ['30,000 unknown keys', () => send(keys(30_000)), 'BAD_USER_INPUT'],
    ['an object for a number', () => send(keys(30_000).replace('box', 'count')), 'BAD_USER_INPUT'],
    [
      '200,000 wrong items',
      () => send(`{"box":{"size":"S","ids":[${times(200_000, () => '1.5')}]}}`),
      'BAD_USER_INPUT',
    ],
    ['a long key', () => send(`{"box":{"size":"S","${long}":1}}`), 'BAD_USER_INPUT'],
    ['a long enum value', () => send(`{"box":{"size":"${long}"}}`), 'BAD_USER_INPUT'],
    ['deep nesting', () => send(`{"long":${'['.repeat(10_000)}${']'.repeat(10_000)}}`), 'BAD_REQUEST'],
    ['a long literal', () => post({ query: `{ pack(count: "${long}") }` }), 'GRAPHQL_VALIDATION_FAILED'],
    ['a long field name', () => post({ query: `{ ${long} }` }), 'GRAPHQL_VALIDATION_FAILED'],
    ['a long alias', () => post({ query: `{ ${long}: __typename }` }), 'GRAPHQL_VALIDATION_FAILED'],
    ['a long token out of place', () => post({ query: `"${long}" "${long}"` }), 'GRAPHQL_PARSE_FAILED'],
    ['a long operation name', () => post({ query: '{ id }', operationName: long }), 'OPERATION_RESOLUTION_FAILURE'],
    ['a flood of comments', () => post({ query: `${'#\n'.repeat(20_000)}{ id }` }), 'QUERY_TOO_COMPLEX'],
    [
      'a long literal that a fragment repeats',
      () => post({ query: `{ ...A ...A ...A } fragment A on Query { pack(name: "${long}") }` }),
      'QUERY_TOO_COMPLEX',
    ],
  ])('for %s', async (_name, ask, code) => {
    const { text, body } = await ask();
    expect([new Set(codesOf(body)), graph.calls()]).toEqual([new Set([code]), 0]);
    expect(text.length).toBeLessThan(6000);
    expect(Math.max(...body.errors.map(({ message }) => message.length))).toBeLessThanOrEqual(300);
  });

  test('for a long variable that many fetches would each send', async () => {
    const places = times(6, (n) => `a${n}: crate { label(text: $text) }`);
    const ask = async (text) => codesOf(await query(`query ($text: String) { ${places} }`, { text }));
    expect([await ask(long + long), graph.calls()]).toEqual([['QUERY_TOO_COMPLEX'], 0]);
    expect(await ask('short')).toEqual([]);
  });

  test('but a long list of numbers is passed on, and a subgraph that quotes it is cut short', async () => {
    graph.depot.rewrite = (_result, _response, { body }) => ({
      errors: [{ message: body, extensions: { code: 'BAD_USER_INPUT' } }],
    });
    const { text } = await send(`{"long":[${times(400_000, () => '1')}]}`);
    expect([graph.depot.requests[0].variables.long.length, text.length < 1500]).toEqual([400_000, true]);
  });
});

describe('a long integer keeps its digits', () => {
  const LONG = '9007199254740993';
  const sent = () => graph.depot.requests.at(-1).body;

  test('in variables, by POST and by GET', async () => {
    const variables = `{"box":{"size":"S","ids":[${LONG}],"weight":${LONG}},"id":${LONG},"long":{"a":-${LONG}}}`;
    for (const ask of [() => send(variables), () => get({ query: PACK, variables })]) {
      expect(codesOf((await ask()).body)).toEqual([]);
      expect(sent()).toContain(`"variables":${variables}`);
    }
    expect((await send(`{"count":${LONG}}`)).body.errors[0].message).toContain(`invalid value ${LONG}; Int cannot`);
  });

  test('in literals and defaults', async () => {
    const decimal = '0.12345678901234567890123';
    await query(
      `query ($long: Long = ${LONG}1) { pack(long: $long, id: ${LONG}2, box: { size: S, any: [-${LONG}3, ${decimal}] }) }`,
    );
    for (const digits of [`=${LONG}1`, `${LONG}2`, `-${LONG}3`, decimal]) expect(sent()).toContain(digits);
  });

  test('in a response, unless it is said to be an Int', async () => {
    graph.depot.rewrite = () => `{"data":{"pack":${LONG},"id":${LONG},"count":${LONG}}}`;
    expect((await post({ query: '{ pack id count }' })).text).toContain(
      `"data":{"pack":${LONG},"id":${LONG},"count":null}`,
    );
  });
});
