import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { foldName, nameKey } from '../src/index.ts';

const seeded = { seed: 1969, numRuns: 1000 };
const anyText = fc.string({ unit: 'grapheme' });

describe('nameKey', () => {
  it('ignores letter case, stray spaces and how accents are encoded', () => {
    fc.assert(
      fc.property(anyText, (name) => {
        const spellings = [name.normalize('NFD'), name.toLowerCase(), ` ${name.replaceAll(' ', '  ')}\t`];
        expect(spellings.map(nameKey)).toEqual(spellings.map(() => nameKey(name)));
      }),
      seeded,
    );
    expect(nameKey('SIGUR RO\u0301S')).toBe(nameKey('sigur rós'));
  });

  it('keeps accents and punctuation, which change what a search finds', () => {
    expect(nameKey('Sigur Rós')).not.toBe(nameKey('Sigur Ros'));
    expect(nameKey('AC/DC')).not.toBe(nameKey('AC DC'));
  });
});

describe('foldName', () => {
  it.each([
    ['Florence + the Machine', 'florence & The Machine'],
    ['Sigur Rós', 'SIGUR ROS'],
    ['Guns N’ Roses', "Guns N' Roses"],
    ['R.E.M.', 'REM'],
    ['MØ', 'Mo'],
    ['blink‐182', 'Blink 182'],
    ['ＡＣ／ＤＣ', 'AC/DC'],
  ])('takes %s for %s', (one, other) => expect(foldName(one)).toBe(foldName(other)));

  it.each([
    ['!!!', '???'],
    ['バンド', 'ハント'],
    ['Blink-182', 'Blink-183'],
  ])('tells %s from %s', (one, other) => expect(foldName(one)).not.toBe(foldName(other)));
});
