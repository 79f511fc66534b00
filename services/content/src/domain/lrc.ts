import type { LyricLineModel } from '../models.ts';

/** "03:07", "03:07.25", "03:07,250", "03:07:25" (hundredths) and "1:03:07.25". */
const CLOCK = String.raw`-?(?:\d{1,2}:(?=\d{1,2}:\d{1,2}[.,]))?\d{1,3}:\d{1,2}(?:[.,:]\d{1,6}|\.)?`;
/** Some editors add the line's end, or a number of their own. */
const SPAN = String.raw`${CLOCK}(?: ?(?:-+>?|[,~]) ?(?:${CLOCK}|\d+))?`;
/** Karaoke dialects count milliseconds: a start, a length, and sometimes a flag. */
const COUNTS = String.raw`\d{1,7},\d{1,7}(?:,\d+)?`;

const LINE_STAMP = new RegExp(String.raw`\[ *(${SPAN}|${COUNTS}) *\]`, 'g');
const LEADING_STAMPS = new RegExp(String.raw`^(?:\s*${LINE_STAMP.source})+`);
/** Round brackets also hold words, such as "(3:16)" and "(1,2,3)", so they count only in a form that words never have. */
const TIMING = new RegExp(
  [
    LINE_STAMP.source,
    `< *(?:${SPAN}|${COUNTS}|\\d{2,6}) *>`,
    String.raw`\{${CLOCK}\}`,
    String.raw`\(\d{1,3}:\d\d\.\d{2,3}\)`,
    String.raw`\(\d{1,7},\d{2,7},\d\)`,
  ].join('|'),
  'g',
);
const COUNTED_LINE = new RegExp(String.raw`^\s*\[(?:${COUNTS}\]|${CLOCK}\]\(\d{1,7},\d{2,7}\))`);
const COUNTED_WORD = new RegExp(String.raw`\(${COUNTS}\)`, 'g');
/** A heading such as "[Verse 1: Ann]" is no tag. */
const TAG =
  /\[ *(?:(?:ar|al|ti|au|by|lr|re|ve|la|id|offset|length|total|tool|hash|sign|lang(?:uage)?|artist|album|title|author|version|encoding|kana) *:|#).{0,200}\]/gi;
/** The LRCX dialect repeats a line's stamp to attach its words' timings, a translation or its reading. */
const ATTACHMENT = /^\s*\[[\d:.]+\]\[(?:tt|tr(?::[\w-]+)?|fu|ro)\]/;
const OFFSET_TAG = /\[ *offset *: *([+-]?\d{1,6}) *\]/i;
/** Who sings, in the dialects for duets. */
const VOICE = /^\s*(?:v\d{1,4}|[MFD]):/;
const BACKING_VOICE = /\[bg:([^\]]{0,1000})\]/gi;
/** Anyone can upload lyrics, so the work for a line is bounded, here and in the patterns. */
const MOST_PASSES = 16;
const LINE_END = /\r\n?|[\n\u2028\u2029]/;

/** A stamp can split a word as well as stand between two, so only the spaces around it say which. */
function wordsOf(line: string): string {
  let text = COUNTED_LINE.test(line) ? line.replace(COUNTED_WORD, '') : line;
  // Taking one stamp out can close up another around it.
  for (let before = '', passes = 0; before !== text && passes < MOST_PASSES; passes++) {
    before = text;
    text = text.replace(TIMING, '').replace(BACKING_VOICE, ' $1 ').replace(TAG, '');
  }
  return (text === line ? text : text.replace(VOICE, '')).replace(/\s{2,}|\t/g, ' ').trim();
}

/** Chinese and Japanese keyboards write a stamp in full-width characters. */
function withAsciiStamps(text: string): string {
  return text.replace(/[[［][\d０-９:：.．]{4,12}[\]］]/g, (stamp) => stamp.normalize('NFKC'));
}

function linesOf(text: string): string[] {
  return withAsciiStamps(text)
    .split(LINE_END)
    .filter((line) => !ATTACHMENT.test(line));
}

function millisecondsOf(stamp: string): number {
  const [, sign, clock, fraction = ''] = /^(-?)(\d+:\d+:\d+(?=[.,])|\d+:\d+)(?:[.,:](\d+))?/.exec(stamp) ?? [];
  if (!clock) return Number.parseInt(stamp, 10);
  const seconds = clock.split(':').reduce((sum, part) => sum * 60 + Number(part), 0);
  return sign ? 0 : seconds * 1000 + Number(fraction.padEnd(3, '0').slice(0, 3));
}

/** The words alone, with LF line ends and at most one blank line in a row. Null if nothing is left. */
export function plainText(text: string): string | null {
  const lines = linesOf(text).map(wordsOf);
  return (
    lines
      .join('\n')
      .replace(/\n{3,}/g, '\n\n')
      .trim() || null
  );
}

/** Reads the LRC format, in which a repeated line may carry several stamps. Null if no timed line has words. */
export function timedLines(lrc: string): LyricLineModel[] | null {
  const offsetMs = Number(OFFSET_TAG.exec(lrc)?.[1] ?? 0);
  const lines = linesOf(lrc).flatMap((line) => {
    const stamps = LEADING_STAMPS.exec(line)?.[0] ?? '';
    const text = wordsOf(line);
    return [...stamps.matchAll(LINE_STAMP)].map(([, stamp = '']) => ({
      startMs: Math.max(millisecondsOf(stamp) - offsetMs, 0),
      text,
    }));
  });
  return lines.some(({ text }) => text !== '') ? lines.sort((a, b) => a.startMs - b.startMs) : null;
}
