import type { Song } from './model.ts';
import { Random } from './random.ts';

/** Pairs of rhyming lines, written for this simulator. No song's real words are here. */
const COUPLETS = [
  ['I left the kettle talking to the door', 'And drew a map across the kitchen floor'],
  ['The streetlights count us off in twos and threes', 'Your coat is full of other people’s keys'],
  ['We traded all our Mondays for a kite', 'And tied it to the far end of the night'],
  ['The river keeps a copy of the town', 'The same old roofs, but hanging upside down'],
  ['You said the weather owes us one good turn', 'I saved the ticket stubs we meant to burn'],
  ['A bicycle is leaning on the rain', 'The timetable has lost another train'],
  ['I hum the part the radio forgot', 'And water what is growing in the pot'],
  ['The neighbours hung their summer on a line', 'I borrowed some and told them it was mine'],
  ['There’s chalk dust on the shoulder of the hill', 'The clock runs on, the afternoon stands still'],
  ['We parked the van where all the signposts end', 'And taught the telegraph poles how to bend'],
  ['Your letter came with sand inside the fold', 'I read it till the coffee had gone cold'],
  ['The attic has a window full of geese', 'I’m mending the horizon piece by piece'],
  ['A paper cup is rolling down the pier', 'It knows a dozen ways to disappear'],
  ['I keep a spare tomorrow in a tin', 'For days that don’t know where they should begin'],
  ['The ferry wrote its name across the bay', 'The tide came in and tidied it away'],
  ['We wore the carpet thin from wall to wall', 'Rehearsing how to make a simple call'],
  ['The orchard’s doing sums in green and red', 'I carry the remainder up to bed'],
  ['Somebody’s tuning up across the street', 'The radiator’s knocking out the beat'],
];

const REFRAINS = [
  ['So leave a lamp on, I am nearly there', 'With half a tune and thistles in my hair'],
  ['And round we go, like laundry, like the moon', 'A little late, and still a bit too soon'],
  ['Oh, carry it as far as it will go', 'Then set it down and let the brambles grow'],
  ['Say it again, the wind was in the way', 'I’ve cleared a shelf for everything you say'],
  ['We’re louder than the hinges on the gate', 'The morning and the washing-up can wait'],
  ['Hold the ladder, I can see the sea', 'It’s waving, and I think it might mean me'],
];

const FIRST_LINE_MS = 2000;
const LINE_MS = 4000;
const WORD_MS = 300;

type LyricsQuirk =
  | 'stray-stamp'
  | 'timed-words'
  /** The upload that a look-up gives is marked instrumental, or has no timings. A search has a better one. */
  | 'false-instrumental'
  | 'untimed-first'
  /** It is filed under the second artist of its credit. */
  | 'under-guest';

/** What is wrong with a song's uploads, by title. */
export const LYRICS_QUIRKS: Record<string, LyricsQuirk> = {
  'Forty Tons': 'stray-stamp',
  'Dust in the Font': 'timed-words',
  'Slate Grey Sun': 'false-instrumental',
  'Hard Shoulder': 'untimed-first',
  'Dance It Off': 'under-guest',
};

/** Empty lines part the stanzas. Every mix of a song has the same words. */
function linesOf({ title, album }: Song): string[] {
  const random = new Random(`${album.artist.name} ${title}`);
  const couplets = random.shuffle(COUPLETS);
  const refrain = random.pick(REFRAINS);
  const verses = [0, 2, 4].map((start) => couplets.slice(start, start + 2).flat());
  return verses.flatMap((verse) => [...verse, '', ...refrain, '']);
}

function clock(milliseconds: number): string {
  return new Date(milliseconds).toISOString().slice(14, 22);
}

export function plainLyrics(song: Song): string {
  return linesOf(song).join('\n').trim();
}

/** With a stamp left on one line. */
export function untidyLyrics(song: Song): string {
  return plainLyrics(song).replace('\n', `\n[${clock(FIRST_LINE_MS + LINE_MS)}] `);
}

/** The dialect that times each word, and the gaps between them. */
function timedWords(line: string, startMs: number): string {
  const stamp = (index: number): string => `<${clock(startMs + index * WORD_MS)}>`;
  return line
    .split(' ')
    .map((word, index) => `${stamp(index)}${word}${stamp(index + 0.8)}`)
    .join(' ');
}

export function syncedLyrics(song: Song): string {
  const timesWords = LYRICS_QUIRKS[song.title] === 'timed-words';
  return linesOf(song)
    .map((line, index) => {
      const startMs = FIRST_LINE_MS + index * LINE_MS + (index % 3) * 120;
      return `[${clock(startMs)}]${timesWords ? timedWords(line, startMs) : ` ${line}`}`;
    })
    .join('\n');
}
