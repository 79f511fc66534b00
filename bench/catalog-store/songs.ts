import type { Item } from '@backline/catalog/store';
import { seededRandom, zipf } from '../support/random.ts';

const VOCABULARY = 50_000;
const SONGS_PER_ALBUM = 10;
const ALBUMS_PER_ARTIST = 5;
/** One artist in this many writes in Han characters, without spaces. */
const HAN_EVERY = 20;
const SYLLABLES = [...'bcdfghjklmnprstvwz'].flatMap((consonant) => [...'aeiou'].map((vowel) => consonant + vowel));

/** Invented words, the commonest first and shortest. */
export const WORDS = Array.from({ length: VOCABULARY }, (_, rank) => {
  const random = seededRandom(rank);
  const length = rank < 30 ? 2 : 2 + Math.floor(random() * 3);
  return Array.from({ length }, () => SYLLABLES[Math.floor(random() * SYLLABLES.length)]).join('');
});

/** The rest of a row, at the length that iTunes's has. */
function details(id: number, artistId: number, credit: string) {
  const path = `${id}/`.padEnd(110, 'x');
  return {
    id: String(id),
    artistId: String(artistId),
    credit,
    url: `https://music.example/us/album/${path.slice(0, 60)}`,
    artworkUrl: `https://images.example/${path}/100x100bb.jpg`,
    genre: 'Rock',
    releaseDate: '2020-01-31',
    explicit: id % 10 === 0,
  };
}

/** An endless catalog, artist by artist, with words as unevenly spread as a language's. Every run gives the same one. */
export function* artistsWithWorks(): Generator<Item[]> {
  const random = seededRandom(1);
  const [word, character] = [zipf(VOCABULARY, random), zipf(3000, random)];
  let nextId = 1;
  for (let count = 0; ; count++) {
    const han = (): string => String.fromCodePoint(0x4e00 + character(), 0x4e00 + character());
    const phrase = (least: number, most: number): string => {
      const length = least + Math.floor(random() * (most - least + 1));
      const isHan = count % HAN_EVERY === 0;
      return Array.from({ length }, () => (isHan ? han() : WORDS[word()])).join(isHan ? '' : ' ');
    };
    const [artistId, credit] = [nextId++, phrase(2, 2)];
    const items: Item[] = [{ kind: 'ARTIST', id: String(artistId), name: credit, url: null, genre: 'Rock' }];
    for (let albums = 0; albums < ALBUMS_PER_ARTIST; albums++) {
      const [albumId, album] = [nextId++, phrase(1, 3)];
      items.push({ kind: 'ALBUM', ...details(albumId, artistId, credit), name: album, trackCount: SONGS_PER_ALBUM });
      for (let trackNumber = 1; trackNumber <= SONGS_PER_ALBUM; trackNumber++) {
        items.push({
          kind: 'SONG',
          ...details(nextId++, artistId, credit),
          name: phrase(1, 4),
          albumId: String(albumId),
          album,
          albumCredit: credit,
          albumExplicit: false,
          previewUrl: 'https://audio.example/'.padEnd(170, 'x'),
          durationMs: 200_000,
          discNumber: 1,
          discCount: 1,
          trackNumber,
          discTrackCount: SONGS_PER_ALBUM,
        });
      }
    }
    yield items;
  }
}

export const SONGS_PER_ARTIST = SONGS_PER_ALBUM * ALBUMS_PER_ARTIST;
