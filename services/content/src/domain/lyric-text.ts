import type { LyricLineModel } from '../models.ts';

const LEADING_STAMPS = /^(?:\s*\[\d{1,3}:\d{1,2}(?:[.:]\d{1,3})?\])+/;
const STAMP = /(\d+):(\d+)(?:[.:](\d+))?/g;
const WORD_STAMP = /<\d+:\d+(?:\.\d+)?> ?/g;
const OFFSET_TAG = /^\[offset: *([+-]?\d{1,6})\]/im;
const LINE_END = /\r\n?|\n/;

/** With LF line ends and at most one blank line in a row. Null if nothing is left. */
export function plainText(text: string): string | null {
  const lines = text.split(LINE_END).map((line) => line.trim());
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
  const lines = lrc.split(LINE_END).flatMap((line) => {
    const stamps = LEADING_STAMPS.exec(line)?.[0] ?? '';
    const text = line.slice(stamps.length).replace(WORD_STAMP, '').trim();
    return [...stamps.matchAll(STAMP)].map(([, minutes, seconds, fraction = '']) => {
      const stampMs = (Number(minutes) * 60 + Number(seconds)) * 1000 + Number(fraction.padEnd(3, '0'));
      return { startMs: Math.max(stampMs - offsetMs, 0), text };
    });
  });
  return lines.some(({ text }) => text !== '') ? lines.sort((a, b) => a.startMs - b.startMs) : null;
}
