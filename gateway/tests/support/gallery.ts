import { GraphQLError } from 'graphql';

/**
 * One set of rows, served two ways: by four subgraphs that use every federation feature, and by one plain schema.
 * A resolver throws when `failing` has "field id".
 */
const makers = [
  { __typename: 'Maker', id: 'm1', name: 'Ines', born: 1901, friendId: 'm2' },
  { __typename: 'Maker', id: 'm2', name: 'Otto', born: null, friendId: null },
];
const rooms = [
  { __typename: 'Room', number: 1, wing: { code: 'east' }, id: 'east1', title: 'Dawn' },
  { __typename: 'Room', number: 1, wing: { code: 'west' }, id: 'west1', title: 'Dusk' },
];
const works = [
  { __typename: 'Painting', id: 'p1', title: 'Pears', year: 1920, makerId: 'm1', room: rooms[0], width: 40 },
  { __typename: 'Statue', id: 's1', title: 'Swan', year: 1931, makerId: 'm1', room: rooms[1], weight: 7 },
  { __typename: 'Painting', id: 'p2', title: 'Pier', year: null, makerId: 'm2', room: null, width: 90 },
  { __typename: 'Statue', id: 's2', title: 'Seal', year: 1950, makerId: 'm2', room: rooms[0], weight: 3 },
];
export const ids = [...makers, ...rooms, ...works].map(({ id }) => id);

const find = (rows, id) => rows.find((row) => row.id === id) ?? null;
const findRoom = ({ number, wing }) => find(rooms, wing.code + number);
const digit = ({ id }) => Number(id.at(-1));

function failable(resolvers, idOf = ({ id }) => id) {
  const guard = (field, resolve) => (row, args, context) => {
    const place = `${field} ${idOf(row)}`;
    if (context.failing.has(place)) throw new GraphQLError(place, { extensions: { code: 'UPSTREAM_UNAVAILABLE' } });
    return resolve(row, args, context);
  };
  return Object.fromEntries(Object.entries(resolvers).map(([field, resolve]) => [field, guard(field, resolve)]));
}

const work = failable({
  year: ({ year }) => year,
  maker: ({ makerId }) => find(makers, makerId),
  room: ({ room }) => room,
  frame: ({ id }) => ({ id }),
  price: (row, { currency }) => digit(row) * (currency === 'EUR' ? 90 : 100),
});
const frame = failable({ wood: ({ id }) => `oak ${id}` });
const collection = {
  Query: {
    works: (_, { limit }) => works.slice(0, limit),
    work: (_, { id }) => find(works, id),
    search: () => [works[0], makers[1], null, works[1], rooms[1], works[2]],
    wall: () => [[works[0], null], null, [works[2], works[0]]],
    hours: () => ({ id: 'hours' }),
  },
  Hours: failable({ opens: () => 9 }),
  Painting: { ...work, ...failable({ width: ({ width }) => width }) },
  Statue: { ...work, ...failable({ weight: ({ weight }) => weight }) },
  Frame: frame,
  Maker: failable({
    born: ({ born }) => born,
    works: ({ id }, { limit }) => works.filter(({ makerId }) => makerId === id).slice(0, limit),
    friend: ({ friendId }) => find(makers, friendId),
  }),
  Room: {},
};

/** These get the required fields in their first argument. */
const derived = {
  caption: ({ title, year }, { style }) => `${style} ${title} ${year}`,
  framing: ({ frame }) => `in ${frame.wood}`,
  dollars: ({ price }) => `$${price}`,
  euros: ({ price }) => `€${price}`,
  age: ({ born }) => born && 2000 - born,
  echo: ({ maker }) => `after ${maker.name} ${maker.born}`,
};
const likes = (row) => digit(row) * 3;
const critics = {
  Query: { praised: () => [{ painting: works[2] }, { painting: works[0] }], hours: () => ({ id: 'hours' }) },
  Hours: failable({ closes: () => 17 }),
  Painting: failable({ likes, stars: digit }),
  Statue: failable({ likes }),
  Maker: failable({ rank: digit, best: ({ id }) => (id === 'm1' ? works[2] : works[0]) }),
  Room: failable({ visitors: ({ wing }) => wing.code.length + wing.code.charCodeAt(0) }, (key) => findRoom(key).id),
};
const tours = { Work: failable({ stop: ({ id }) => id.charCodeAt(0) + digit({ id }) }) };
const tour = [works[3], works[0], works[1]];
const pickDerived = (...names) => failable(Object.fromEntries(names.map((name) => [name, derived[name]])));

const WORK = `id: ID!, title: String!, year: Int, maker: Maker, room: Room, frame: Frame, price(currency: String! = "USD"): Int`;
const reference = (rows) => ({ __resolveReference: ({ id }) => find(rows, id) });

export const gallery = {
  collection: {
    sdl: `
      type Query {
        works(limit: Int! = 4): [Work!]
        work(id: ID!): Work
        search: [Find]
        wall: [[Painting]]
        hours: Hours @shareable
      }
      type Hours @shareable { opens: Int }
      union Find = Painting | Statue | Maker | Room
      interface Work @key(fields: "id") { ${WORK} }
      type Painting implements Work & Titled @key(fields: "id") { ${WORK.replace('title: String!', 'title: String! @shareable')}, width: Int! }
      type Statue implements Work & Titled @key(fields: "id") { ${WORK}, weight: Int }
      type Frame @shareable { wood: String }
      interface Titled { title: String! }
      type Maker @key(fields: "id") { id: ID!, name: String!, born: Int, works(limit: Int! = 2): [Work!]!, friend: Maker }
      type Room implements Titled @key(fields: "number wing { code }") { number: Int!, wing: Wing!, title: String! }
      type Wing { code: String! }`,
    resolvers: {
      ...collection,
      Work: reference(works),
      Painting: { ...collection.Painting, ...reference(works) },
      Statue: { ...collection.Statue, ...reference(works) },
      Maker: { ...collection.Maker, ...reference(makers) },
      Room: { __resolveReference: findRoom },
    },
  },
  critics: {
    sdl: `
      type Query { praised: [Praise!], hours: Hours @shareable }
      type Hours @shareable { closes: Int }
      type Praise { painting: Painting! @provides(fields: "title") }
      type Painting @key(fields: "id") {
        id: ID!
        title: String! @external
        year: Int @external
        frame: Frame @external
        price(currency: String! = "USD"): Int @external
        caption(style: String = "plain"): String @requires(fields: "title year")
        framing: String @requires(fields: "frame { wood }")
        dollars: String @requires(fields: "price(currency: \\"USD\\")")
        euros: String @requires(fields: "price(currency: \\"EUR\\")")
        likes: Int
        stars: Int!
      }
      type Frame { wood: String @external }
      type Statue @key(fields: "id") { id: ID!, likes: Int }
      type Maker @key(fields: "id") { id: ID!, born: Int @external, age: Int @requires(fields: "born"), rank: Int, best: Painting }
      type Room @key(fields: "number wing { code }") { number: Int!, wing: Wing!, visitors: Int }
      type Wing { code: String! }`,
    resolvers: {
      ...critics,
      Painting: { ...critics.Painting, ...pickDerived('caption', 'framing', 'dollars', 'euros') },
      Maker: { ...critics.Maker, ...pickDerived('age') },
    },
  },
  tours: {
    sdl: `
      type Query { tour: [Work] }
      type Work @key(fields: "id") @interfaceObject { id: ID!, stop: Int }`,
    resolvers: { ...tours, Query: { tour: () => tour.map(({ id }) => ({ id })) } },
  },
  guides: {
    sdl: `
      type Work @key(fields: "id") @interfaceObject {
        id: ID!
        maker: Maker @external
        echo: String @requires(fields: "maker { name born }")
      }
      type Maker @key(fields: "id", resolvable: false) { id: ID!, name: String! @external, born: Int @external }`,
    resolvers: { Work: pickDerived('echo') },
  },
};

/** In the plain schema a derived field calls the resolvers of its inputs, and so fails when they do. */
const inputs = {
  caption: (row, context) => ({ title: row.title, year: work.year(row, {}, context) }),
  framing: (row, context) => ({ frame: { wood: frame.wood(work.frame(row, {}, context), {}, context) } }),
  dollars: (row, context) => ({ price: work.price(row, { currency: 'USD' }, context) }),
  euros: (row, context) => ({ price: work.price(row, { currency: 'EUR' }, context) }),
  age: (row, context) => ({ born: collection.Maker.born(row, {}, context) }),
  echo(row, context) {
    const maker = work.maker(row, {}, context);
    return { maker: { name: maker.name, born: collection.Maker.born(maker, {}, context) } };
  },
};
const joined = (...names) =>
  failable(
    Object.fromEntries(
      names.map((name) => [name, (row, args, context) => derived[name](inputs[name](row, context), args)]),
    ),
  );

export const plainResolvers = {
  Query: { ...collection.Query, ...critics.Query, tour: () => tour },
  Hours: { ...collection.Hours, ...critics.Hours },
  Painting: {
    ...collection.Painting,
    ...critics.Painting,
    ...tours.Work,
    ...joined('caption', 'framing', 'dollars', 'euros', 'echo'),
  },
  Statue: { ...collection.Statue, ...critics.Statue, ...tours.Work, ...joined('echo') },
  Frame: frame,
  Maker: { ...collection.Maker, ...critics.Maker, ...joined('age') },
  Room: critics.Room,
};
