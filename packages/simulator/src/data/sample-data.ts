import { addDays } from '@backline/service';
import { planConcerts } from './concerts.ts';
import {
  type AlbumEntry,
  DISCOGRAPHY,
  EXPLICIT,
  lyricsKindOf,
  PODCASTS,
  WITH_VIDEO,
  WITHOUT_TAB,
} from './discography.ts';
import { generateArtists } from './generated-artists.ts';
import type { Album, Artist, SampleData, Song } from './model.ts';
import { Random } from './random.ts';
import { bareTitle } from './text.ts';

/** Songs' ids are past the range of GraphQL's Int, where the store's own are heading. */
const FIRST_ID = { artist: 910_000_001, album: 1_920_000_001, podcast: 1_930_000_001, song: 2_940_000_001 };

function finderOf<Item extends { name: string }>(kind: string, items: readonly Item[]): (name: string) => Item {
  const byName = Map.groupBy(items, ({ name }) => name);
  return (name) => {
    const item = byName.get(name)?.[0];
    if (!item) throw new Error(`The sample data has no ${kind} named ${JSON.stringify(name)}.`);
    return item;
  };
}

/** The first number on the disc that is neither taken nor withheld. */
function nextTrackNumber({ songs, withheld }: Album, discNumber: number): number {
  let number = (songs.findLast((song) => song.discNumber === discNumber)?.trackNumber ?? 0) + 1;
  while (withheld.includes(number)) number++;
  return number;
}

function songOf(id: number, name: string, album: Album, discNumber: number, guest: Artist | undefined): Song {
  const { artist } = album;
  const title = bareTitle(name);
  // Another mix of a song is about as long as the first.
  const seconds = new Random(`${artist.name} ${title}`).integer(150, 290);
  return {
    id,
    name,
    title,
    credit: guest ? `${artist.name} & ${guest.name}` : artist.name,
    artists: guest ? [guest, artist] : [artist],
    album,
    discNumber,
    trackNumber: nextTrackNumber(album, discNumber),
    durationMs: seconds * 1000 + new Random(id).integer(0, 499),
    isExplicit: album.edition === 'explicit' || EXPLICIT.has(title),
    lyrics: lyricsKindOf(title),
    hasTab: !WITHOUT_TAB.has(title),
  };
}

/** Ids follow the order of the discography, and people store them: add to its end. */
export function createSampleData(generatedArtists: number, today: string): SampleData {
  const entries = [...DISCOGRAPHY, ...generateArtists(generatedArtists)];
  const artists = entries.map(({ name, genre }, index): Artist => ({ id: FIRST_ID.artist + index, name, genre }));
  const artistNamed = finderOf('artist', artists);
  const albums: Album[] = [];
  const songs: Song[] = [];

  function addAlbum(artist: Artist, [name, date, discs, quirks]: AlbumEntry): void {
    const releaseDate = typeof date === 'number' ? addDays(today, date) : date;
    const id = FIRST_ID.album + albums.length;
    const usual = { hasVideo: WITH_VIDEO.has(name), edition: undefined, withheld: [], hidesVersions: false };
    const album: Album = { id, name, artist, releaseDate, songs: [], ...usual, ...quirks };
    for (const [index, titles] of discs.split(' || ').entries()) {
      for (const [title = '', guestName] of titles.split(' | ').map((entry) => entry.split(' @'))) {
        const guest = guestName ? artistNamed(guestName) : undefined;
        const song = songOf(FIRST_ID.song + songs.length, title, album, index + 1, guest);
        album.songs.push(song);
        songs.push(song);
      }
    }
    albums.push(album);
  }
  for (const entry of entries) for (const album of entry.albums) addAlbum(artistNamed(entry.name), album);

  return {
    artists,
    albums,
    songs,
    podcasts: PODCASTS.map(([name, publisher], index) => ({ id: FIRST_ID.podcast + index, name, publisher })),
    concerts: planConcerts(artists, today),
    generated: artists.slice(DISCOGRAPHY.length),
    artistNamed,
    songNamed: finderOf('song', songs),
  };
}
