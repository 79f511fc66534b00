import type { Album, Artist, Podcast, Song } from '../data/model.ts';
import { bareTitle, slug } from '../data/text.ts';

export type Row = Record<string, unknown>;

const STORE = { country: 'USA', currency: 'USD' };
/** A video's id is its album's, moved into a range of its own. */
export const VIDEO_ID_OFFSET = 30_000_000;

export const artistUrl = ({ id, name }: Artist): string => `https://music.apple.com/us/artist/${slug(name)}/${id}`;

export const FILM: Row = {
  wrapperType: 'track',
  kind: 'feature-movie',
  trackId: 1_940_000_001,
  artistName: 'Sundial Pictures',
  trackName: 'Chasing the Sun',
  primaryGenreName: 'Documentary',
  ...STORE,
};

export const FILM_MAKER: Row = {
  wrapperType: 'artist',
  artistType: 'Movie Artist',
  artistName: 'Sundial Pictures',
  artistLinkUrl: 'https://itunes.apple.com/us/artist/sundial-pictures/1940000002?uo=4',
  artistId: 1_940_000_002,
};

export function artistRow(artist: Artist): Row {
  return {
    wrapperType: 'artist',
    artistType: 'Artist',
    artistName: artist.name,
    artistLinkUrl: `${artistUrl(artist)}?uo=4`,
    artistId: artist.id,
    primaryGenreName: artist.genre,
    primaryGenreId: 1000 + artist.genre.length,
  };
}

function artwork(mediaOrigin: string, id: number, sides: number[]): Row {
  return Object.fromEntries(
    sides.map((side) => [`artworkUrl${side}`, `${mediaOrigin}/artwork/${id}/${side}x${side}bb.svg`]),
  );
}

export const isExplicit = ({ songs }: Album): boolean => songs.some((song) => song.isExplicit);

function explicitness(isMarked: boolean, { edition }: Album): string {
  if (edition === 'clean') return 'cleaned';
  return isMarked ? 'explicit' : 'notExplicit';
}

/** A title's two fields. The censored one stars out rude words, and can be alone in naming the version. */
function titleFields(field: 'track' | 'collection', name: string, { hidesVersions }: Album): Row {
  return {
    [`${field}Name`]: hidesVersions ? bareTitle(name) : name,
    [`${field}CensoredName`]: name.replaceAll('Damn', 'D**n'),
  };
}

const trackCountOf = ({ songs, withheld, hasVideo }: Album): number =>
  songs.length + withheld.length + Number(hasVideo);

function releaseFields(album: Album): Row {
  const { id, name, artist, releaseDate, songs } = album;
  return {
    collectionId: id,
    ...titleFields('collection', name, album),
    // Short releases stand in for those that are not sold whole, and so have no price.
    collectionPrice: songs.length > 3 ? 9.99 : undefined,
    collectionExplicitness: explicitness(isExplicit(album), album),
    releaseDate: `${releaseDate}T07:00:00Z`,
    primaryGenreName: artist.genre,
    ...STORE,
  };
}

export function albumRow(album: Album, mediaOrigin: string): Row {
  return {
    wrapperType: 'collection',
    collectionType: 'Album',
    artistId: album.artist.id,
    artistName: album.artist.name,
    artistViewUrl: `${artistUrl(album.artist)}?uo=4`,
    collectionViewUrl: `https://music.apple.com/us/album/${slug(album.name)}/${album.id}?uo=4`,
    ...artwork(mediaOrigin, album.id, [60, 100]),
    copyright: `℗ ${album.releaseDate.slice(0, 4)} Sample Data`,
    trackCount: trackCountOf(album),
    ...releaseFields(album),
  };
}

export function songRow(song: Song, mediaOrigin: string): Row {
  const { album, artists } = song;
  const url = `https://music.apple.com/us/album/${slug(song.name)}/${album.id}?i=${song.id}&uo=4`;
  return {
    wrapperType: 'track',
    kind: 'song',
    artistId: artists[0].id,
    trackId: song.id,
    artistName: song.credit,
    ...titleFields('track', song.name, album),
    collectionArtistName: artists.length > 1 ? album.artist.name : undefined,
    artistViewUrl: `${artistUrl(artists[0])}?uo=4`,
    collectionViewUrl: url,
    trackViewUrl: url,
    previewUrl: `${mediaOrigin}/previews/${song.id}.wav`,
    ...artwork(mediaOrigin, album.id, [30, 60, 100]),
    trackPrice: 1.29,
    trackExplicitness: explicitness(song.isExplicit, album),
    contentAdvisoryRating: song.isExplicit ? 'Explicit' : undefined,
    discCount: album.songs.at(-1)?.discNumber,
    discNumber: song.discNumber,
    // A song's count is its disc's, and leaves videos out.
    trackCount: album.songs.filter(({ discNumber }) => discNumber === song.discNumber).length + album.withheld.length,
    trackNumber: song.trackNumber,
    trackTimeMillis: song.durationMs,
    isStreamable: true,
    ...releaseFields(album),
  };
}

/** The album's video, if it has one: its first song again, as another kind of track. */
export function videoRows(album: Album, mediaOrigin: string): Row[] {
  return album.songs.slice(0, Number(album.hasVideo)).map((song) => ({
    ...songRow(song, mediaOrigin),
    kind: 'music-video',
    trackId: album.id + VIDEO_ID_OFFSET,
    trackCount: trackCountOf(album),
    trackNumber: album.songs.length + 1,
  }));
}

export function podcastRow({ id, name, publisher }: Podcast, mediaOrigin: string): Row {
  const url = `https://podcasts.apple.com/us/podcast/${slug(name)}/id${id}?uo=4`;
  return {
    wrapperType: 'track',
    kind: 'podcast',
    collectionId: id,
    trackId: id,
    artistName: publisher,
    collectionName: name,
    trackName: name,
    collectionViewUrl: url,
    trackViewUrl: url,
    feedUrl: `https://feeds.example.com/${slug(name)}.xml`,
    ...artwork(mediaOrigin, id, [30, 60, 100, 600]),
    primaryGenreName: 'Music',
    ...STORE,
  };
}
