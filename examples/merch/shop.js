import { GraphQLError } from 'graphql';

/** @typedef {{ listener: string | undefined }} Context */
/** @typedef {{ id: string, name: string, priceCents: number, weightGrams: number }} Product */

const RANGE = [
  { kind: 'shirt', name: 'Tour shirt', priceCents: 3000, weightGrams: 180 },
  { kind: 'poster', name: 'Poster', priceCents: 1500, weightGrams: 90 },
];

/**
 * By listener. A real shop would keep these in its own database.
 * @type {Map<string | undefined, Product[]>}
 */
const carts = new Map();

/** @type {(artistId: string) => Product[]} */
const merchOf = (artistId) => RANGE.map(({ kind, ...product }) => ({ id: `${artistId}:${kind}`, ...product }));

/** @type {Record<string, Record<string, import('graphql').GraphQLFieldResolver<{ id: string }, Context>>>} */
export const resolvers = {
  Artist: {
    merch: ({ id }) => merchOf(id),
  },
  Query: {
    cart: (_root, _arguments, { listener }) => carts.get(listener) ?? [],
    openCartCount: () => carts.size,
  },
  Mutation: {
    addToCart(_root, { productId }, { listener }) {
      const product = merchOf(productId.split(':')[0]).find(({ id }) => id === productId);
      if (!product) throw new GraphQLError('There is no such product.', { extensions: { code: 'NOT_FOUND' } });
      carts.set(listener, [...(carts.get(listener) ?? []), product]);
      return carts.get(listener);
    },
  },
};
