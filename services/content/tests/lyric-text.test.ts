import { expect, it } from 'vitest';
import { timedLines } from '../src/domain/lyric-text.ts';

const pairs = (lrc) => timedLines(lrc)?.map(({ startMs, text }) => [startMs, text]);

it('reads tenths, hundredths and thousandths, and keeps an empty line as a pause', () => {
  expect(pairs('[00:01] a\r\n[00:02.5]b\n[00:03.05] c\n[61:04.005] ')).toEqual([
    [1000, 'a'],
    [2500, 'b'],
    [3050, 'c'],
    [3_664_005, ''],
  ]);
});

it('repeats a line for each of its stamps, in order of time', () => {
  expect(pairs('[00:01.00][00:03.00] chorus\n[00:02.00] [Ann] verse')).toEqual([
    [1000, 'chorus'],
    [2000, '[Ann] verse'],
    [3000, 'chorus'],
  ]);
});

it('applies an offset, and leaves out tags and the stamps of single words', () => {
  expect(pairs('[ar: Ann]\n[offset: +500]\n[00:00.20] a\n[00:02.00] <00:02.00> b <00:02.40> c')).toEqual([
    [0, 'a'],
    [1500, 'b c'],
  ]);
});

it('has no lines unless a timed one has words', () => {
  expect(['', 'no stamps', '[00:01.00] '].map(timedLines)).toEqual([null, null, null]);
});
