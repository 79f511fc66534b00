import { plainLyrics } from '../data/lyrics.ts';
import type { SampleData, Song } from '../data/model.ts';
import { fold } from '../data/text.ts';
import { type Api, decodeSegment, json, NOT_FOUND, page } from '../http/api.ts';

const PLACEHOLDERS = new Set(['artist', 'title', 'unknown', 'undefined', 'null', 'no song playing', '_']);

const keyOf = (artist: string, title: string): string => `${fold(artist)}|${fold(title)}`;

/** Every other song comes in the older form, with a heading, CRLF and runs of blank lines. */
function lyricsOf(song: Song): string {
  if (song.lyrics === 'instrumental') return '';
  if (song.id % 2 === 0) return plainLyrics(song);
  const heading = `Paroles de la chanson ${song.title} par ${song.album.artist.name}`;
  return `${heading}\r\n${plainLyrics(song).replaceAll('\n\n', '\n\n\n\n')}`;
}

export function lyricsOvh(data: SampleData): Api {
  const known = data.songs.filter(({ lyrics }) => lyrics !== 'none');
  const byName = new Map(known.map((song) => [keyOf(song.album.artist.name, song.title), song]));

  /** It tries again by itself without the title's brackets, and with only the first artist. */
  function find(artist: string, title: string): Song | undefined {
    const artists = [artist, artist.replace(/(?:,| &| feat\.) .*/, '')];
    const titles = [title, title.replace(/[([].*?[)\]]/g, '')];
    return artists.flatMap((name) => titles.flatMap((it) => byName.get(keyOf(name, it)) ?? []))[0];
  }

  return {
    answer({ path }) {
      const segments = /^\/v1\/([^/]+)\/([^/]+)$/.exec(path)?.slice(1);
      if (!segments) return NOT_FOUND;
      const [artist, title] = segments.map((segment) => decodeSegment(segment.replaceAll('+', ' ')));
      if (artist === undefined || title === undefined) return page('Bad Request', 400);
      if ([artist, title].some((part) => PLACEHOLDERS.has(part.trim().toLowerCase()))) {
        return json({ error: 'Invalid artist or title' }, 400);
      }
      const song = find(artist, title);
      return song ? json({ lyrics: lyricsOf(song) }) : json({ error: 'No lyrics found' }, 404);
    },
  };
}
