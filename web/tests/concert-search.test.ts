import { expect, test } from 'vitest';
import { concertsPath, readSearch, roundPoint } from '../src/concerts/concert-search.ts';
import { weekendFrom } from '../src/concerts/days.ts';

const TODAY = '2027-03-10';
const read = (address: string) => readSearch(new URLSearchParams(address), TODAY);

test('a search survives its address', () => {
  const point = { latitude: 0, longitude: -46.6 };
  const search = { town: 'São Paulo & more', point, radiusKm: 25, from: '2027-04-01', to: '2027-04-01' };
  expect(read(concertsPath(search).replace('/concerts', ''))).toEqual(search);
});

test.for(['at=91,0', 'at=,', 'at=1', 'at=a,b', 'km=7', 'from=2027-02-30', 'from=soon', 'to=2027-03-09'])(
  '%s is ignored',
  (address) => {
    expect(read(address)).toEqual({ town: '', point: undefined, radiusKm: 100, from: TODAY, to: '2027-04-09' });
  },
);

test('a location is rounded to a tenth of a degree', () => {
  expect(roundPoint({ latitude: 41.878113, longitude: -87.629799 })).toEqual({ latitude: 41.9, longitude: -87.6 });
});

test.for([
  ['2027-03-08', '2027-03-12'],
  ['2027-03-12', '2027-03-12'],
  ['2027-03-13', '2027-03-13'],
  ['2027-03-14', '2027-03-14'],
])('on %s the weekend starts on %s', ([day, from]) => {
  expect(weekendFrom(day)).toEqual({ from, to: '2027-03-14' });
});
