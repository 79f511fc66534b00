import { getIntrospectionQuery } from 'graphql';

const times = (count: number, make: (index: number) => string, between = ','): string =>
  Array.from({ length: count }, (_, index) => make(index)).join(between);
const keys = (count: number): string => `{${times(count, (n) => `"k${n.toString(36)}":1`)}}`;
const body = (query: string, variables = '{}'): string => `{"query":${JSON.stringify(query)},"variables":${variables}}`;

const PIN = 'mutation ($pin: PinInput!) { addPin(pin: $pin) { id } }';
const IDS = 'query ($ids: [ID!]!) { songsByIds(ids: $ids) { id } }';
const LONG = 'x'.repeat(900_000);
const SONGS = (name: string): string => `songs(name: ${name}, limit: 1) { id }`;

const introspections = (count: number): string =>
  `{ ${times(count, (n) => `a${n}: __schema { types { fields { type { fields { ...F } ofType { fields { ...F } } } } } }`, ' ')} }
  fragment F on __Field { name description type { name kind ofType { name kind } } args { name description } }`;

const paging = (count: number, limit: number): string =>
  `query ($after: String) {
    ${times(count, (n) => `many${n}: songs(name: "a", limit: ${limit}) { commentFeed(first: 1, after: $after) { __typename } }`)} }`;

/** The costliest bodies that are known, each within MAX_BODY_BYTES. Some are just within another limit, and some past it. */
export const BODIES: Record<string, () => string> = {
  '90,000 unknown keys': () => body(PIN, `{"pin":${keys(90_000)}}`),
  '39,000 unknown keys': () => body(PIN, `{"pin":${keys(39_000)}}`),
  '19,000 objects, no two alike': () => body(IDS, `{"ids":[${times(19_000, (n) => `{"k${n}":1}`)}]}`),
  '400,000 ids': () => body(IDS, `{"ids":[${times(400_000, () => '1')}]}`),
  '400,000 ids and a long one': () => body(IDS, `{"ids":[${times(400_000, () => '1')},9007199254740993]}`),
  '39,000 long ids': () => body(IDS, `{"ids":[${times(39_000, () => '9007199254740993')}]}`),
  '200,000 nulls for ids': () => body(IDS, `{"ids":[${times(200_000, () => 'null')}]}`),
  'lists nested 500,000 deep': () => body(IDS, `{"ids":${'['.repeat(500_000)}${']'.repeat(500_000)}}`),
  'a string of escapes': () => body(PIN, `{"pin":"${'\\n'.repeat(500_000)}"}`),
  'a long key': () => body(PIN, `{"pin":{"${LONG}":1}}`),
  'a long field name': () => body(`{ ${LONG} }`),
  'a long alias': () => body(`{ ${LONG}: __typename }`),
  'a long operation name': () => JSON.stringify({ query: '{ __typename }', operationName: LONG }),
  'a long string in the text': () => body(`{ ${SONGS(`"${LONG}"`)} }`),
  'a long string in a fragment, 50 times': () =>
    body(`{ ${times(50, () => '...A', ' ')} } fragment A on Query { ${SONGS(`"${LONG}"`)} }`),
  'a long variable for 200 entities, in 4 fetches': () => body(paging(4, 200), `{"after":"${LONG}"}`),
  'a long variable in 50 fetches': () => body(paging(50, 1), `{"after":"${LONG}"}`),
  'a string of escapes in the text': () => body(`{ ${SONGS(`"${'\\n'.repeat(330_000)}"`)} }`),
  'a block string of 14,000 lines': () => body(`{ ${SONGS(`"""${`${'a'.repeat(70)}\n`.repeat(14_000)}"""`)} }`),
  '330,000 comments': () => body(`${'#\n'.repeat(330_000)}{ __typename }`),
  'a list of 14,000 literals': () => body(`{ songsByIds(ids: [${times(14_000, () => '1')}]) { id } }`),
  '2,000 variables': () => body(`query (${times(2000, (n) => `$v${n}: Int`)}) { __typename }`),
  '1,900 selections': () =>
    body(`{ ${times(50, (n) => `a${n}: songs(name: "a", limit: 1) { ${'id name '.repeat(18)} }`, ' ')} }`),
  '1,000 operations': () =>
    JSON.stringify({ query: times(1000, (n) => `query Q${n} { __typename }`, ' '), operationName: 'Q1' }),
  'the usual introspection': () => body(getIntrospectionQuery()),
  'an introspection of 1.4 MB': () => body(introspections(6)),
  'an introspection of 2 MB': () => body(introspections(8)),
};
