import fc from 'fast-check';
import { buildSchema, defaultFieldResolver, executeSync, Kind, parse, print, printSchema, visit } from 'graphql';
import { describe, expect, test } from 'vitest';
import { inspectSupergraph } from '../src/supergraph/inspect.ts';
import { gallery, ids, plainResolvers } from './support/gallery.ts';
import { checkAccess, guardedGallery, isGuarded, olderSupergraph, SCOPES } from './support/guarded-gallery.ts';
import { federate } from './support/in-process.ts';
import { queriesOn } from './support/queries.ts';

// Stock Apollo shares its planner's mistakes with this gateway. The judge here is graphql-js alone, on one plain schema.
const ROOMY = { MAX_COST: '100000000', MAX_ALIASES: '1000', MAX_DEFERS: '1000' };
const gateway = await federate(gallery, ROOMY);
const sdl = printSchema((await inspectSupergraph(gateway.sdl)).schema);
const plain = buildSchema(sdl);
/** With no non-null field nothing is cut short, so this one meets every error that a query can. */
const lenient = buildSchema(
  print(visit(parse(sdl), { InputValueDefinition: () => false, NonNullType: { leave: ({ type }) => type } })),
);

function judge(schema, document, variableValues, failing, client) {
  function fieldResolver(row, args, context, info) {
    if (client) checkAccess(info.parentType.name, info.fieldName, client.principal);
    return (plainResolvers[info.parentType.name]?.[info.fieldName] ?? defaultFieldResolver)(row, args, context, info);
  }
  return executeSync({ schema, document, variableValues, contextValue: { failing }, fieldResolver });
}

const options = (seed, runs = 60) => ({
  seed: Number(process.env.PROPERTY_SEED ?? seed),
  // Shrinking plans hundreds of queries.
  endOnFailure: !process.env.PROPERTY_SHRINK,
  numRuns: Number(process.env.PROPERTY_RUNS ?? runs),
});
const vocabulary = {
  calls: {
    works: ['', '(limit: 1)', '(limit: $size)'],
    work: ['(id: "p1")', '(id: "s2")', '(id: "none")'],
    price: ['', '(currency: "EUR")', '(currency: "USD")'],
    caption: ['', '(style: "bold")'],
  },
  // Each but the first is a key that the planner uses for itself, or that every object inherits.
  aliases: [
    'a',
    'id',
    'title',
    'year',
    'maker',
    'price',
    'frame',
    'wing',
    'born',
    'title__1',
    'id__alias_0',
    'valueOf',
  ],
};
const NULLABLE = 'year maker room frame wood price weight born friend caption euros echo likes rank stop visitors';
const failures = (fields) =>
  fc.uniqueArray(fc.constantFrom(...fields.split(' ').flatMap((field) => ids.map((id) => `${field} ${id}`))), {
    maxLength: 25,
    size: 'max',
  });
const pathsOf = (errors = []) => errors.map(({ path }) => path.join('.'));
const sorted = (paths) => [...new Set(paths)].sort();

/** The place where each error left a null in `data`. */
function nullsBehind(errors = [], data) {
  const placeOf = ({ path }) => {
    const depth = path.findIndex((_, at) => path.slice(0, at).reduce((value, step) => value?.[step], data) === null);
    return depth === -1 ? path.join('.') : path.slice(0, depth).join('.');
  };
  return sorted(errors.map(placeOf));
}

test('data and errors are those of one unfederated schema', async () => {
  const cases = [queriesOn(plain, vocabulary), fc.boolean(), failures(`${NULLABLE} width stars works`)];
  const property = fc.asyncProperty(...cases, async (query, on, places) => {
    const [document, variables, failing] = [parse(query), { on }, new Set(places)];
    const ours = await gateway.query(query, { variables, failing });
    const right = judge(plain, document, variables, failing);
    // As text, so that the order of fields counts.
    expect(JSON.stringify(ours.data), JSON.stringify(ours.errors)).toBe(JSON.stringify(right.data));
    // Which of several errors under one null are met before it spreads is up to the executor.
    expect(nullsBehind(ours.errors, ours.data)).toEqual(nullsBehind(right.errors, right.data));
    expect(pathsOf(judge(lenient, document, variables, failing).errors)).toEqual(
      expect.arrayContaining(pathsOf(ours.errors)),
    );
    expect(sorted(pathsOf(ours.errors))).toHaveLength(ours.errors?.length ?? 0);
  });
  await fc.assert(property, options(1));
  expect(gateway.logged).toEqual([]);
});

function withoutDeferred(document, { on }) {
  const isDeferred = ({ name, arguments: [condition] }) =>
    name.value === 'defer' && (!condition || (condition.value.kind === Kind.VARIABLE ? on : condition.value.value));
  const drop = (node) => (node.directives.some(isDeferred) ? null : undefined);
  return visit(document, { InlineFragment: drop, FragmentSpread: drop });
}

function mergeInto(target, source) {
  for (const [key, value] of Object.entries(source)) {
    if (Object.hasOwn(target, key) && typeof value === 'object' && value !== null) mergeInto(target[key], value);
    else target[key] = value;
  }
}

test('deferred parts add up to the same response, and the first holds all that is not deferred', async () => {
  const queries = queriesOn(plain, {
    ...vocabulary,
    defers: ['', '@defer', '@defer', '@defer(if: $on)', '@defer(if: false)'],
  });
  const cases = [queries.filter((query) => query.includes('@defer')), fc.boolean(), failures(NULLABLE)];
  const property = fc.asyncProperty(...cases, async (query, on, places) => {
    const [document, variables, failing] = [parse(query), { on }, new Set(places)];
    const { response, parts } = await gateway.start(query, { variables, failing, canDefer: true });
    const first = judge(plain, withoutDeferred(document, variables), variables, failing);
    expect(JSON.stringify(response.data), JSON.stringify(response.errors)).toBe(JSON.stringify(first.data));
    expect(pathsOf(response.errors)).toEqual(pathsOf(first.errors));

    const { data, errors = [] } = response;
    let { hasNext = false } = response;
    for await (const { response: part } of parts ?? []) {
      expect(hasNext).toBe(true);
      hasNext = part.hasNext;
      for (const item of part.incremental) {
        mergeInto(
          item.path.reduce((value, step) => value[step], data),
          item.data,
        );
        errors.push(...(item.errors ?? []));
      }
    }
    const right = judge(plain, document, variables, failing);
    expect(hasNext).toBe(false);
    expect(JSON.parse(JSON.stringify(data))).toEqual(JSON.parse(JSON.stringify(right.data)));
    expect(sorted(pathsOf(errors))).toEqual(sorted(pathsOf(right.errors)));
  });
  await fc.assert(property, options(2));
  expect(gateway.logged).toEqual([]);
});

describe.each([
  ['as they compose today', undefined],
  ['as an older composition leaves them', olderSupergraph],
])('with access rules %s', async (_name, supergraph) => {
  const guarded = await federate(guardedGallery, ROOMY, supergraph);
  const clients = fc
    .option(fc.subarray(SCOPES), { nil: undefined, freq: 3 })
    .map((scopes) => ({ principal: scopes && { subject: 'someone', scopes } }));
  const queries = queriesOn(plain, { ...vocabulary, defers: ['', '', '@defer'] });
  const TYPES = { p: 'Painting', s: 'Statue', m: 'Maker', h: 'Hours', e: 'Room', w: 'Room' };
  const denialsIn = (errors = []) =>
    sorted(
      errors
        .filter(({ extensions }) => /UNAUTH|FORB/.test(extensions.code))
        .map((error) => `${error.path} ${error.extensions.code}`),
    );

  /** Every resolver asks `failing` about itself, so this sees all that run. */
  function watching(places, ran) {
    return ({ isProtected }) => ({
      failing: {
        has(place) {
          const [field, id] = place.split(' ');
          ran.push({ type: field === 'wood' ? 'Frame' : TYPES[id[0]], field, isProtected });
          return places.includes(place);
        },
      },
    });
  }

  test('each client gets what a schema that checks in each resolver gives, and nothing denied is fetched', async () => {
    const cases = [queries, fc.boolean(), failures(NULLABLE), fc.array(clients, { minLength: 2, maxLength: 2 })];
    const property = fc.asyncProperty(...cases, async (query, on, places, askers) => {
      const [document, variables, failing] = [parse(query), { on }, new Set(places)];
      // The second client meets the plan that the first has left in the cache.
      for (const client of askers) {
        const ran = [];
        const ours = await guarded.query(query, { variables, client, contextFor: watching(places, ran) });
        const right = judge(plain, document, variables, failing, client);
        expect(JSON.stringify(ours.data), JSON.stringify(ours.errors)).toBe(JSON.stringify(right.data));
        expect(nullsBehind(ours.errors, ours.data)).toEqual(nullsBehind(right.errors, right.data));
        const everyDenial = denialsIn(judge(lenient, document, variables, failing, client).errors);
        expect(everyDenial).toEqual(expect.arrayContaining(denialsIn(ours.errors)));
        for (const { type, field, isProtected } of ran) {
          checkAccess(type, field, client.principal);
          if (isGuarded(type, field)) expect(isProtected, `${type}.${field}`).toBe(true);
        }
      }
    });
    await fc.assert(property, options(supergraph ? 3 : 4, 30));
    expect(guarded.logged).toEqual([]);
  });

  test('no deferred part brings what is denied', async () => {
    const cases = [queries.filter((query) => query.includes('@defer')), fc.boolean(), clients];
    const property = fc.asyncProperty(...cases, async (query, on, client) => {
      const [document, variables, ran] = [parse(query), { on }, []];
      const { response, parts } = await guarded.start(query, {
        variables,
        client,
        canDefer: true,
        contextFor: watching([], ran),
      });
      const items = [{ ...response, path: [] }];
      for await (const part of parts ?? []) items.push(...part.response.incremental);
      const right = judge(lenient, document, variables, new Set(), client);
      for (const { data, path, errors } of items) {
        expectWithin(
          data,
          path.reduce((value, step) => value[step], right.data),
        );
        expect(denialsIn(right.errors)).toEqual(expect.arrayContaining(denialsIn(errors)));
      }
      for (const { type, field } of ran) checkAccess(type, field, client.principal);
    });
    await fc.assert(property, options(supergraph ? 5 : 6, 15));
  });
});

/** Every value in `ours` is in `right`, at the same place. */
function expectWithin(ours, right) {
  if (ours === null) return;
  if (typeof ours !== 'object') return expect(ours).toBe(right);
  for (const [key, value] of Object.entries(ours)) expectWithin(value, right[key]);
}
