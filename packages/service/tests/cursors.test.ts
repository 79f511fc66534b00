import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { decodeCursor, encodeCursor, toConnection } from '../src/subgraph/index.ts';

const seeded = { seed: 1969, numRuns: 500 };
const shape = z.tuple([z.string(), z.int()]);
const position = fc.tuple(fc.string({ unit: 'binary' }), fc.maxSafeInteger());
const refusal = '`after` must be a cursor from an earlier page of the same list.';

describe('a cursor', () => {
  it('gives back its position, and is safe in a URL', () => {
    fc.assert(
      fc.property(fc.string(), position, (list, place) => {
        const cursor = encodeCursor(list, place);
        expect(cursor).toMatch(/^[\w-]+$/);
        expect(decodeCursor(list, cursor, shape)).toEqual(place);
      }),
      seeded,
    );
  });

  it("is refused if it is another list's, cut short, of another shape or made up", () => {
    fc.assert(
      fc.property(position, fc.string(), (place, madeUp) => {
        const cursor = encodeCursor('pins', place);
        const bad = [encodeCursor('likes', place), cursor.slice(0, -1), encodeCursor('pins', place[0]), madeUp];
        for (const text of bad) expect(() => decodeCursor('pins', text, shape)).toThrow(refusal);
      }),
      seeded,
    );
  });

  it('walks a list of any length once, in pages of any size', () => {
    fc.assert(
      fc.property(fc.nat(40), fc.integer({ min: 1, max: 12 }), (length, first) => {
        const edges = Array.from({ length }, (_, index) => ({ cursor: encodeCursor('list', index) }));
        const seen = [];
        for (let after = null, hasMore = true; hasMore; ) {
          const start = after === null ? 0 : decodeCursor('list', after, z.int()) + 1;
          const page = toConnection(edges.slice(start, start + first + 1), { first, after });
          seen.push(...page.edges);
          ({ endCursor: after, hasNextPage: hasMore } = page.pageInfo);
        }
        expect(seen).toEqual(edges);
      }),
      seeded,
    );
  });
});
