import { addDays } from '@backline/service';
import { expect, it } from 'vitest';
import { bandsintownRow, list, openEvents, page, SOON, ticketmasterRow } from './support.ts';

const OURS = { itunesId: '42' };
const STAR = { id: 'K2', name: 'Early Birds' };

it.each([
  ['supports', { name: 'The Dawn Tour', attractions: [STAR, OURS] }, 'Early Birds'],
  ['is listed first under another’s name', { name: 'Early Birds', attractions: [OURS, STAR] }, 'Early Birds'],
  ['is listed second under their own name', { attractions: [STAR, OURS] }, null],
  ['heads the bill', { name: 'The Dusk Tour', attractions: [OURS, STAR] }, null],
  ['plays a festival', { name: 'Tall Grass Festival', attractions: [STAR, OURS] }, null],
])('names the headliner only if the artist supports, when the artist %s', async (_case, row, headliner) => {
  const { events } = await openEvents({ ticketmaster: page('events', ticketmasterRow(row)) });
  expect(await events('headliner')).toEqual([{ headliner }]);
});

it.each([
  ['ticketmaster', (date) => page('events', ticketmasterRow({ start: { localDate: date } }))],
  ['bandsintown', (date) => list(bandsintownRow({ datetime: `${date}T20:00:00` }))],
])('keeps the uid of a concert that %s moves to another day', async (provider, on) => {
  const read = async (date) => (await (await openEvents({ [provider]: on(date) })).events('id uid'))[0];
  const [before, after] = [await read(SOON), await read(addDays(SOON, 9))];
  expect(after.id).not.toBe(before.id);
  expect(after.uid).toBe(before.uid);
});

it.each([
  'Red Loam Supper Club Dinner Reservation',
  'Night Owls Supper Club Dinner Reservation',
  'Red Loam Terrace',
  'Red Loam Sektempfang',
])('takes %s, with an attraction of that name under Miscellaneous, for no concert', async (name) => {
  const extra = { id: 'K9', name, segment: 'Miscellaneous' };
  const rows = [
    ticketmasterRow({ id: 'D1', name, start: { localTime: '17:00:00' }, attractions: [OURS, extra] }),
    ticketmasterRow({ start: { localTime: '19:30:00' } }),
  ];
  const { events } = await openEvents({ ticketmaster: page('events', ...rows) });
  expect(await events('time lineup')).toEqual([{ time: '19:30', lineup: ['Night Owls'] }]);
});

it('finds an artist by either storefront’s name, and gives a concert one id in both', async () => {
  const bandsintown = ({ url }) => (url.pathname.includes('Owls') ? list(bandsintownRow()) : list());
  const { events } = await openEvents({ bandsintown });
  const atHome = await events('id');
  expect(atHome).toHaveLength(1);
  expect(await events('id', { id: '42', name: 'ナイト・アウルズ', defaultName: 'Night Owls' })).toEqual(atHome);
  expect(await events('id', { id: '42', name: 'Night Owls', defaultName: 'ナイト・アウルズ' })).toEqual(atHome);
});
