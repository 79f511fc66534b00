import { expect, test } from 'vitest';
import { creditParts } from '../src/music/credit-parts.ts';

test.for([
  ['Ada & Bo', 'Bo', '(Ada) & [Bo]'],
  ['Ada, Bo & Cy', 'Bo', '(Ada), [Bo] & (Cy)'],
  ['Salt & Iron feat. Bo', 'Salt & Iron', '[Salt & Iron] feat. (Bo)'],
  ['Florence + the Machine', 'Florence + The Machine', '[Florence + the Machine]'],
  ['Bobby & Bo', 'Bo', '(Bobby) & [Bo]'],
  ['? and the Mysterians & Bo', '? and the Mysterians', '[? and the Mysterians] & (Bo)'],
  ['Ada & Bo', '星見澪', '(Ada & Bo) · [星見澪]'],
])('%s, filed under %s, reads %s', ([credit, artist, expected]) => {
  const marked = creditParts(credit, artist).map(
    ({ text, role }) => ({ artist: `[${text}]`, other: `(${text})` })[role] ?? text,
  );
  expect(marked.join('')).toBe(expected);
});
