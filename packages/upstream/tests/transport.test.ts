import fc from 'fast-check';
import { expect, it } from 'vitest';
import { pathAndQuery } from '../src/http/transport.ts';

const seeded = { seed: 1969, numRuns: 1000 };

it('sends any name as the whole of one query value', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (term) => {
      const url = new URL(pathAndQuery({ path: '/search', query: { term, limit: 1 } }), 'http://localhost');
      expect([...url.searchParams]).toEqual([
        ['term', term],
        ['limit', '1'],
      ]);
    }),
    seeded,
  );
  expect(pathAndQuery({ path: '/', query: { term: '\ud800' } })).toBe('/?term=%EF%BF%BD');
});
