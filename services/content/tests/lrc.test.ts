import fc from 'fast-check';
import { expect, it } from 'vitest';
import { plainText, timedLines } from '../src/domain/lrc.ts';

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

it.each([
  ['[00:05.00]<00:05.00>kettle<00:05.30> <00:05.40>on'],
  ['[00:05.00] <00:05.00> kettle <00:05.30>   <00:05.40> on <00:06.00>'],
  ['[00:05.00]<00:05.00>ket<00:05.10>tle <00:05.40>on'],
  ['[00:05.00]kettle [00:05.40]on[00:06.00]'],
  ['[00:05.00]v1:<00:05.000>kettle <00:05.400>on'],
  ['[00:05.00]F: kettle on'],
  ['[00:05.00]kettle[bg:<00:05.40>on]'],
  ['[00:05.00](00:05.00)kettle {00:05.40}on'],
  ['[00:05.00]<300>kettle <400>on'],
  ['\ufeff[ 0:05 ]\tkettle\ton'],
  ['[00:05,000]kettle on'],
  ['[00:05:00]kettle on'],
  ['[00:05.]kettle on'],
  ['［00：05.00］kettle on'],
  ['[00:05.00](0,300)kettle (0,600)on'],
  ['[00:00:05.00]kettle on'],
  ['[00:05.00-1]kettle on'],
  ['[00:05.00-00:07.00]kettle on'],
  ['[00:05.00]kettle on\n[00:05.00][tt]<0,0><300,7><900>\n[00:05.00][tr:de]Kessel an'],
  ['[5000,900]<0,300,0>kettle <400,500,0>on'],
  ['[5000,900]kettle (5000,300)on(5400,500)'],
  ['[5000,900](5000,300,0)kettle (5400,500,0)on'],
  ['[ti:Tea [Live]]\n[length: 03:20]\n[#made by hand]\n[00:05.00]kettle on'],
])('leaves no markup of %j in a line or in the text', (lrc) => {
  expect(pairs(lrc)).toEqual([[5000, 'kettle on']]);
  expect(plainText(lrc)).toBe('kettle on');
});

it('keeps words that only look like markup', () => {
  const text = '[Verse 1: Ann]\nAt 5:15 (5:15)\nCount it (1,2,3) <3\n(10,000) miles\n\nM: is for morning';
  expect(plainText(text)).toBe(text);
});

it('takes a stray stamp out of plain text, and keeps its verses apart', () => {
  expect(plainText('one\n[00:09.00] two\n[00:11.00] \n\nthree')).toBe('one\ntwo\n\nthree');
});

const seeded = { seed: 12, numRuns: 300 };

it('reads back any song, in any mix of dialects', () => {
  const pad = (value, digits = 2) => String(value).padStart(digits, '0');
  const clock = (ms) => `${pad(Math.floor(ms / 60_000))}:${pad(Math.floor(ms / 1000) % 60)}`;
  const clocks = fc.constantFrom(
    (ms) => `${clock(ms)}.${pad((ms % 1000) / 10)}`,
    (ms) => `${clock(ms)}:${pad((ms % 1000) / 10)}`,
    (ms) => `${clock(ms)},${pad(ms % 1000, 3)}`,
    (ms) => `00:${clock(ms)}.${pad(ms % 1000, 3)}`,
  );
  const wordStyles = fc.constantFrom(
    (word) => word,
    (word, time) => `<${time}>${word}<${time}>`,
    (word, time) => `<${time}> ${word} `,
    (word, time) => `${word}[${time}]`,
    (word, time) => [...word].join(`<${time}>`),
  );
  const line = fc.record({
    startMs: fc.nat(359_999).map((hundredths) => hundredths * 10),
    words: fc.array(fc.constantFrom('kettle', 'on', 'été', '光', '5:15', '(oh)', 'don’t'), {
      minLength: 1,
      maxLength: 5,
    }),
    write: clocks,
    style: wordStyles,
  });
  const songs = fc.array(line, { minLength: 1, maxLength: 6 });
  const property = fc.property(songs, fc.constantFrom('\n', '\r\n', '\r'), (song, lineEnd) => {
    const lrc = song
      .map(
        ({ startMs, words, write, style }) =>
          `[${write(startMs)}]${words.map((word) => style(word, write(startMs))).join(' ')}`,
      )
      .join(lineEnd);
    const lines = song.map(({ startMs, words }) => ({ startMs, text: words.join(' ') }));
    expect(plainText(lrc)).toBe(lines.map(({ text }) => text).join('\n'));
    expect(timedLines(lrc)).toEqual(lines.toSorted((a, b) => a.startMs - b.startMs));
  });
  fc.assert(property, seeded);
});

it('leaves no stamp in any wreckage, and gives times that fit an Int', () => {
  const pieces = fc.constantFrom(...'[]<>:., \na', '00', '999', '[00:01.00]', '<00:01.00>', '[offset:-999999]', '[00:');
  const property = fc.property(fc.string({ unit: pieces, maxLength: 30 }), (lrc) => {
    const lines = timedLines(lrc) ?? [];
    for (const text of [plainText(lrc) ?? '', ...lines.map((line) => line.text)]) {
      expect(text).not.toMatch(/\[\d\d:\d\d(\.\d+)?\]|<\d\d:\d\d(\.\d+)?>| {2}/);
    }
    for (const { startMs } of lines) expect(startMs >= 0 && startMs === (startMs | 0)).toBe(true);
  });
  fc.assert(property, seeded);
});
