import { expect, test } from 'vitest';
import { csvLine } from '../src/playlists/csv.ts';

test.for([
  '=1+1',
  ' =A1',
  '+44',
  '-ish',
  '@home',
  '＝1',
  '\tx',
  '#N/A',
  "'Round Here",
  '1979',
  '007',
  '3/4',
  '4:44',
  '1e3',
  '50%',
  '$20',
  '(1)',
  'May 1',
  '2 AM',
  '3月9日',
  'True',
])('a spreadsheet is told that %j is text', (title) => {
  expect(csvLine([title])).toBe(`"'${title}"\r\n`);
});

test.for(['99 Lanterns', 'May', 'Room #9', '(Not) Today', '夜ふかし', 'True North', 'A, B; C\nD'])(
  '%j is left as it is',
  (title) => {
    expect(csvLine([title])).toBe(`"${title}"\r\n`);
  },
);

test('quotes are doubled, numbers stay numbers, and what is unknown is empty', () => {
  expect(csvLine([1, 'The "One"', null, undefined])).toBe('1,"The ""One""",,\r\n');
});
