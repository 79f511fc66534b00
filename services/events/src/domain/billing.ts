import type { EventModel } from '../models.ts';
import { actKey, mentions } from './act-names.ts';
import { FESTIVAL_BILL } from './evidence.ts';

/** The act at the top of the bill, if the event's own artist only supports it. */
export function headlinerOver({ artist, title, endDate, listings: [lead] }: EventModel): string | null {
  if (!artist || !lead || endDate || mentions(title ?? '', artist.name)) return null;
  const { lineup, evidence } = lead;
  const isFestival = evidence ? evidence.isFestival : lineup.length > FESTIVAL_BILL;
  if (isFestival || !lineup.some((name) => actKey(name) === actKey(artist.name))) return null;
  const top = lineup.find((name) => mentions(title ?? '', name)) ?? lineup[0];
  return top && actKey(top) !== actKey(artist.name) ? top : null;
}
