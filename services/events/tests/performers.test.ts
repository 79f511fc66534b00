import { describe, expect, it } from 'vitest';
import { performerRow } from '../src/clients/ticketmaster-attractions.ts';
import { performerOf, provenArtist } from '../src/domain/performers.ts';
import { ARTIST, attractionRow } from './support.ts';

const performer = (row) => performerRow.parse(attractionRow(row));

describe('the performer who is the artist', () => {
  const right = { id: 'right' };
  const others = [
    { id: 'lookalike', name: 'Night Owls Experience' },
    { id: 'tribute', subType: 'Tribute Band' },
    { id: 'linked tribute', name: 'Night Owls Tribute', itunesId: '42' },
    { id: 'linked lookalike', name: 'Almost Night Owls', itunesId: '42' },
    { id: 'linked product', name: 'Night Owls Parking', itunesId: '42' },
    { id: 'namesake', itunesId: '7' },
    { id: 'named namesake', itunesId: '7', slug: 'the-night-owls' },
    { id: 'team', segment: 'Sports' },
  ];

  it.each([
    ['links to them', [{ id: 'unlinked' }, { ...right, itunesId: '42' }]],
    ['links to them in another script', [{ id: 'unlinked' }, { ...right, name: '夜梟', itunesId: '42' }]],
    ['links to them under a longer name', [{ ...right, name: 'Ann and the Night Owls', itunesId: '42' }]],
    ['has their name, where a stranger has their link', [{ name: 'Owl City Limits', itunesId: '42' }, right]],
    ['has their name in other letters', [{ ...right, name: 'NIGHT ÖWLS' }]],
    ['has their name with an article', [{ ...right, name: 'The Night Owls' }]],
    ['has their name with the article last', [{ ...right, name: 'Night Owls, The' }]],
    ['has their name with no space', [{ ...right, name: 'NightOwls' }]],
    ['has their very name, where another has an article', [{ name: 'The Night Owls' }, right]],
    ['has their name, and a link to someone of another name', [{ ...right, itunesId: '7', slug: 'day-larks' }]],
  ])('%s', (_which, rows) => {
    expect(performerOf(ARTIST, [...others, ...rows].map(performer))?.id).toBe('right');
  });

  it('is never a tribute act, a namesake or a team', () => {
    expect(performerOf(ARTIST, others.map(performer))).toBeUndefined();
  });

  it.each([
    ['The Mashing Gourds', 'Mashing Gourds'],
    ['Ann & The Weirs', 'Ann and the Weirs'],
    ['Ann & The Weirs', 'Ann + Weirs'],
    ['Los Búhos', 'Buhos'],
  ])('%s may be spelled %s', (name, spelling) => {
    expect(performerOf({ id: '1', name }, [performer({ name: spelling })])).toBeDefined();
  });
});

describe('a link proves who a performer is', () => {
  it.each([
    [{ itunesId: '42' }, '42'],
    [{ itunesId: '42', slug: 'night-owls' }, '42'],
    [{ itunesId: '42', name: 'Ann & Bo', slug: 'ann-bo' }, '42'],
    [{ itunesId: '42', name: 'Björn', slug: 'bj%C3%B6rn' }, '42'],
    [{ itunesId: '42', name: 'Björn', slug: 'bj-rn' }, '42'],
    [{ itunesId: '42', name: '夜梟', slug: 'night-owls' }, '42'],
    [{ itunesId: '42', slug: 'day-larks' }, undefined],
    [{ itunesId: '42', subType: 'Tribute Band' }, undefined],
    [{ externalLinks: { itunes: [1, 2].map((id) => ({ url: `https://music.apple.com/artist/${id}` })) } }, undefined],
    [{ externalLinks: { itunes: [{ url: 'https://music.apple.com/us/album/night-owls/42' }] } }, undefined],
    [{}, undefined],
  ])('%j: %s', (row, id) => {
    expect(provenArtist(performer(row))?.id).toBe(id);
  });
});
