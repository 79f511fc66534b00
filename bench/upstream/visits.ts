import type { SampleData } from '@backline/simulator';
import { seededRandom, zipf } from '../support/random.ts';
import type { Operation } from './ask.ts';

export interface Page extends Operation {
  /** The answer must have something at this path. */
  shows: string;
}

const SEARCH = `query Search($name: String!) {
  songs(name: $name) { id name album artwork artist { id name } } }`;
const ARTIST = `query Artist($id: ID!) {
  artist(id: $id) { name genre songs { id name album } albums { id name artwork } } }`;
const SONG = `query Song($id: ID!) {
  song(id: $id) { name previewUrl artwork artist { id name } release { id name } } }`;

/** A visitor searches for an artist's songs, opens the artist's page, then one of the ten songs that it lists. */
export function drawVisits({ generated, songs }: SampleData, count: number): Page[][] {
  const random = seededRandom(1);
  const drawRank = zipf(generated.length, random);
  const songsOf = Map.groupBy(songs, ({ album }) => album.artist);
  return Array.from({ length: count }, () => {
    const artist = generated[drawRank()];
    const song = artist && songsOf.get(artist)?.[Math.floor(random() * 10)];
    return [
      { query: SEARCH, variables: { name: artist?.name }, shows: 'songs.artist.name' },
      { query: ARTIST, variables: { id: String(artist?.id) }, shows: 'artist.songs.name' },
      { query: SONG, variables: { id: String(song?.id) }, shows: 'song.release.name' },
    ];
  });
}
