import { GraphQLError, parse } from 'graphql';

/** A small graph that has nothing to do with music, and uses each federation feature that the executor must follow. */
const link = `extend schema @link(
  url: "https://specs.apollo.dev/federation/v2.9"
  import: ["@key", "@external", "@requires", "@cost", "@interfaceObject", "@inaccessible"]
)`;

const authors = [
  { id: 'a1', name: 'First Author' },
  { id: 'a2', name: 'Second Author' },
];
const books = [
  { __typename: 'Book', id: 'b1', title: 'One', pages: 100, authorId: 'a1', format: 'PAPER', press: { city: 'Oslo' } },
  { __typename: 'Book', id: 'b2', title: 'Two', pages: null, authorId: 'a1', format: 'AUDIO', press: null },
  {
    __typename: 'Book',
    id: 'b3',
    title: 'Three',
    pages: 300,
    authorId: 'a2',
    format: 'PAPER',
    press: { city: 'Lima' },
  },
];
const films = [{ __typename: 'Film', id: 'f1', title: 'Reel', minutes: 90 }];
const byId = (rows, id) => rows.find((row) => row.id === id) ?? null;

/** Throws if the test has listed this field and id in `failing`. */
function unlessFailing({ failing }, place, value) {
  if (!failing.has(place)) return value;
  throw new GraphQLError(`${place} failed`, { extensions: { code: 'UPSTREAM_UNAVAILABLE', upstream: 'depot' } });
}

export const library = {
  shelf: {
    typeDefs: parse(`${link}
      type Query {
        hello(name: String = "reader"): String!
        motto: String
        books(limit: Int! = 3): [Book!] @cost(weight: 10)
        book(id: ID!): Book
        grid: [[Book]]
        works(first: Int = 10): [Work!]
        finds: [Find]
      }
      type Mutation { setMotto(text: String!): String }
      interface Work @key(fields: "id") { id: ID!, title: String! }
      type Book implements Work @key(fields: "id") {
        id: ID!
        title: String!
        heading: String @deprecated(reason: "Use title.")
        pages: Int
        format: Format
        press: Press
        author: Author @cost(weight: 2)
      }
      type Film implements Work @key(fields: "id") { id: ID!, title: String!, minutes: Int }
      type Press { city: String }
      type Author @key(fields: "id") { id: ID!, name: String!, books(limit: Int! = 5): [Book!] @cost(weight: 2) }
      union Find = Book | Author | Film
      enum Format { PAPER, AUDIO, DRAFT @inaccessible }
    `),
    resolvers: {
      Query: {
        hello: (_, { name }) => `Hello ${name}`,
        motto: (_, __, { state }) => state.motto ?? 'Read on',
        books: (_, { limit }, context) => unlessFailing(context, 'books', books.slice(0, limit)),
        book: (_, { id }) => byId(books, id),
        grid: () => [[books[0], null], null, [books[2], books[0]]],
        works: (_, { first }) => [books[0], films[0], books[1]].slice(0, first ?? 10),
        finds: () => [books[1], { __typename: 'Author', ...authors[1] }, null, films[0]],
      },
      Mutation: { setMotto: (_, { text }, { state }) => (state.motto = text) },
      Work: { __resolveReference: ({ id }) => byId([...books, ...films], id) },
      Book: {
        __resolveReference: ({ id }) => byId(books, id),
        title: (book, _, context) => unlessFailing(context, `title ${book.id}`, book.title),
        heading: (book) => book.title,
        pages: (book, _, context) => unlessFailing(context, `pages ${book.id}`, book.pages),
        author: (book) => byId(authors, book.authorId),
      },
      Film: { __resolveReference: ({ id }) => byId(films, id) },
      Author: {
        __resolveReference: ({ id }) => byId(authors, id),
        books: ({ id }, { limit }) => books.filter((book) => book.authorId === id).slice(0, limit),
      },
    },
  },
  reviews: {
    typeDefs: parse(`${link}
      type Book @key(fields: "id") {
        id: ID!
        title: String! @external
        pages: Int @external
        press: Press @external
        summary(style: String = "short"): String @requires(fields: "title pages press { city }") @cost(weight: 10)
        stars: Int!
      }
      type Press @external { city: String }
      type Author @key(fields: "id") { id: ID!, rank: Int, favourite: Book }
    `),
    resolvers: {
      Book: {
        summary: ({ id, title, pages, press }, { style }, context) =>
          unlessFailing(context, `summary ${id}`, `${style}: ${title}, ${pages}, ${press?.city}`),
        stars: ({ id }, _, context) => unlessFailing(context, `stars ${id}`, Number(id[1]) || 0),
      },
      Author: {
        rank: ({ id }, _, context) => unlessFailing(context, `rank ${id}`, Number(id[1])),
        favourite: ({ id }) => ({ id: id === 'a1' ? 'b3' : 'b1' }),
      },
    },
  },
  charts: {
    typeDefs: parse(`${link}
      type Query { topWorks: [Work] }
      type Work @key(fields: "id") @interfaceObject { id: ID!, position: Int }
    `),
    resolvers: {
      Query: { topWorks: () => [{ id: 'f1' }, { id: 'b3' }] },
      Work: { position: ({ id }) => id.charCodeAt(0) + Number(id[1]) },
    },
  },
  community: {
    typeDefs: parse(`${link}
      type Query { me: String, saved: [Book] }
      type Mutation { save(id: ID!): Book }
      type Subscription { bookSaved: Book }
      type Book @key(fields: "id") { id: ID!, savedBy: String }
    `),
    resolvers: {
      Query: {
        me: (_, __, { headers }) => headers.authorization ?? headers.cookie ?? null,
        saved: () => [{ id: 'b1' }, { id: 'gone' }],
      },
      Mutation: { save: (_, { id }) => ({ id }) },
      Book: { savedBy: (_, __, { headers }) => headers.authorization ?? null },
    },
  },
};
