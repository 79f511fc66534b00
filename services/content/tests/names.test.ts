import fc from 'fast-check';
import { expect, it } from 'vitest';
import { likeness } from '../src/domain/matching/likeness.ts';
import { openContent, song } from './support.ts';

const wordOf = (characters) => fc.string({ unit: fc.constantFrom(...characters), minLength: 1, maxLength: 6 });
const nameOf = (characters) =>
  fc.array(wordOf(characters), { minLength: 1, maxLength: 3 }).map((words) => `Z${words.join(' Z')}`);

it('any name reaches every provider, and the search link, as it was written', async () => {
  const rates = { LRCLIB_RATE_PER_MINUTE: '999', LYRICS_OVH_RATE_PER_MINUTE: '999', SONGSTERR_RATE_PER_MINUTE: '999' };
  const { ask, queries, requests } = await openContent({}, { ...rates, UPSTREAM_CACHING: '0' });
  const awkward = '/?#+%&=.\\"\'*é2ßø🎸';
  const property = fc.asyncProperty(nameOf(`${awkward}宇ヒж`), nameOf(awkward), async (credit, name) => {
    const typed = song(` ${name.normalize('NFD')} `, { credit: credit.replaceAll(' ', '  ') });
    const { data } = await ask('lyrics tabs tablature { url }', [typed]);
    const names = { track_name: name, artist_name: credit };
    expect(queries('get').at(-1)).toMatchObject(names);
    expect(queries('search').at(-1)).toEqual(names);
    expect(queries('songs').at(-1).pattern).toBe(`${credit} ${name}`);
    expect(new URL(data._entities[0].tabs).searchParams.get('pattern')).toBe(`${credit} ${name}`);
    // As lyrics.ovh reads its path: a raw "+" is a space.
    const segments = requests('ovh').at(-1).rawUrl.replaceAll('+', ' ').split('/').map(decodeURIComponent);
    expect(segments).toEqual(['', 'v1', credit, name]);
  });
  await fc.assert(property, { seed: 1969, numRuns: 50 });
});

it('any title is still its own song under any of the store’s notes, in any case', () => {
  const notes = fc.subarray([' (feat. Ann & Bo)', ' [Explicit]', ' (2019 Mix)', ' - Remastered 2009']);
  const property = fc.property(nameOf("aé光ж2?!'/."), notes, (name, added) => {
    const stored = { name: name + added.join(''), credit: 'Ann' };
    const uploaded = { name: name.toUpperCase().normalize('NFD'), credit: 'ann' };
    expect(likeness(stored, uploaded)).toEqual({ isSameVersion: true, credit: 'same' });
    expect(likeness(stored, { ...uploaded, name: `${name} (Part 2)` })).toBeUndefined();
  });
  fc.assert(property, { seed: 1969, numRuns: 500 });
});

it('any text at all is the same song as itself', () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    wordOf(['(', ')', '[', ']', ' - ', 'Live', ', ', ' & ', '\ud800']),
  );
  const property = fc.property(text, text, (name, credit) => {
    expect(likeness({ name, credit }, { name, credit })).toEqual({ isSameVersion: true, credit: 'same' });
  });
  fc.assert(property, { seed: 1969, numRuns: 500 });
});
