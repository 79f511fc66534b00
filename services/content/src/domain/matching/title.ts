import { LRUCache } from 'lru-cache';
import { spellingKey, tidy } from './spelling.ts';
import { guestsIn, kindOfNote } from './title-notes.ts';

export interface Title {
  /** The song's own name: "Something" for "Something (2019 Mix)". */
  song: string;
  /** Equal for all recordings of the song. */
  songKey: string;
  /** Equal for recordings of one kind, such as "live". Empty for the original, however it was remastered. */
  versionKey: string;
  /** From notes such as "feat. Ann & Bo". */
  guests: string[];
  isWordless: boolean;
  /** One artist can have many different tracks of this name, such as "Intro". */
  isGeneric: boolean;
}

const BRACKETED_NOTE = / ?(?:\(((?:[^()]|\([^()]*\))*)\)|\[([^[\]]*)\]|（([^（）]*)）|[【{]([^【】{}]*)[】}])/g;
const DASH = / [-–—] (?![^([]*[)\]])/g;
const BARE_GUEST = / (?:feat\.?|ft\.|featuring) [^()[\]]*$/i;
const GENERIC_NAME = /^(?:intro(?:duction)?|outro|interlude|skit|untitled|prelude|overture|(?:hidden|bonus)track)$/;

function readTitle(name: string): Title {
  const versions = new Set<string>();
  const guests: string[] = [];
  let isWordless = false;

  const takeNote = (note: string): boolean => {
    const kind = kindOfNote(note.trim());
    guests.push(guestsIn(note.trim()) ?? '');
    if (kind === 'wordless') isWordless = true;
    if (kind && kind !== 'edition')
      versions.add(kind === 'rendition' ? spellingKey(note.replace(/ version$/i, '')) : kind);
    return kind !== undefined;
  };

  const whole = tidy(name);
  let song = whole.replace(BRACKETED_NOTE, (text, round, square, wide, lenticular) =>
    takeNote(round ?? square ?? wide ?? lenticular) ? '' : text,
  );
  for (const dash of [...song.matchAll(DASH)].reverse()) {
    if (takeNote(song.slice(dash.index + dash[0].length))) song = song.slice(0, dash.index);
  }
  guests.push(guestsIn(BARE_GUEST.exec(song)?.[0].trim() ?? '') ?? '');
  song = song.replace(BARE_GUEST, '').trim() || whole;

  const songKey = spellingKey(song.replace(/\bpt\b\.?/gi, 'part '));
  return {
    song,
    songKey,
    versionKey: [...versions].sort().join(' '),
    guests: guests.filter(Boolean),
    isWordless,
    isGeneric: GENERIC_NAME.test(songKey),
  };
}

const MOST_CHARACTERS_KEPT = 100_000;
/** One title is read for each of a song's fields, and again for each row that it is compared with. */
const knownTitles = new LRUCache<string, Title>({
  maxSize: MOST_CHARACTERS_KEPT,
  sizeCalculation: (_title, name) => name.length + 1,
  memoMethod: (name) => readTitle(name),
});

/** Separates a song's name from what stores add to it. */
export function parseTitle(name: string): Readonly<Title> {
  return knownTitles.memo(name);
}
