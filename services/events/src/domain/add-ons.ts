import { DAY } from '@backline/upstream';
import type { Listing } from '../models.ts';
import { FESTIVAL_BILL } from './evidence.ts';
import { PERFORMANCE } from './listing-words.ts';
import { isSameTown, isSameVenue, SECOND_SHOW_MINUTES } from './same-concert.ts';
import { minutesApart } from './time.ts';

/** A dinner or a lounge opens within this long before the show. A matinee starts earlier. */
const LONGEST_LEAD_MINUTES = 180;
/** A smaller gap is one show's doors and its start. */
const SHORTEST_LEAD_MINUTES = 45;
/** The longest that a row can run and still be one event, with and without signs of a festival. */
const LONGEST_FESTIVAL_DAYS = 31;
const LONGEST_EVENT_DAYS = 10;
const LONG_WEEKEND_DAYS = 4;
const SEASON_DAYS = 240;

const daysBetween = (from: string, to: string): number => (Date.parse(to) - Date.parse(from)) / DAY;
const isPlainShow = ({ evidence }: Listing): boolean => !evidence || (evidence.sells === 'show' && !evidence.spansDays);

function leadMinutes(row: Listing, show: Listing): number {
  return (row.time ?? '') < (show.time ?? '') ? minutesApart(row.time, show.time) : 0;
}

/** In any language, an add-on's title is the show's, or the artist's name in place of the tour's, with something added. */
function extendsTitleOf(row: Listing, show: Listing): boolean {
  const [ours = [], theirs = []] = [row.evidence?.titleWords, show.evidence?.titleWords];
  const added = ours.filter((word) => !theirs.includes(word));
  if (added.length === 0 || (!theirs.includes('tour') && theirs.some((word) => !ours.includes(word)))) return false;
  if (PERFORMANCE.test(added.join(' ')) || added.includes('tour')) return false;
  const lead = leadMinutes(row, show);
  // At the same hour it may be the same show from another seller, unless it has the bar that marks a variant in Europe.
  if (lead < SHORTEST_LEAD_MINUTES) {
    return minutesApart(row.time, show.time) < SECOND_SHOW_MINUTES && Boolean(row.title?.includes('|'));
  }
  return lead <= LONGEST_LEAD_MINUTES;
}

function goesWith(row: Listing, show: Listing): boolean {
  const isDoubtful = row.evidence?.sells === 'doubtful';
  // The other provider's listing may be this very row's concert.
  if (row.provider !== show.provider) return isDoubtful && leadMinutes(row, show) >= SHORTEST_LEAD_MINUTES;
  if (leadMinutes(show, row) >= SECOND_SHOW_MINUTES && !isSameVenue(row, show)) return false;
  return isDoubtful || extendsTitleOf(row, show);
}

/** Whether a row sells something beside a concert, given the artist's other rows that day. */
export function isAddOn(row: Listing, day: Listing[]): boolean {
  const { evidence } = row;
  if (!evidence || evidence.sells === 'add-on') return evidence !== null;
  if (evidence.isFestival) return false;
  return day.some((show) => show !== row && isPlainShow(show) && goesWith(row, show) && isSameTown(row, show));
}

function isPass(row: Listing, all: Listing[]): boolean {
  const { evidence, date, endDate } = row;
  if (evidence?.sells === 'pass') return true;
  if (!evidence?.spansDays) return false;
  if (!endDate && row.time === null && !evidence.isFestival) return true;
  const days = daysBetween(date, endDate ?? date);
  if (days > (evidence.isFestival ? LONGEST_FESTIVAL_DAYS : LONGEST_EVENT_DAYS)) return true;
  // A show that runs past midnight.
  if (days <= 1 && evidence.titleWords.length === 0) return false;
  const isLongWeekend = endDate !== null && days < LONG_WEEKEND_DAYS && row.lineup.length >= FESTIVAL_BILL;
  const shows = all.filter((show) => isPlainShow(show) && isSameVenue(row, show) && isSameTown(row, show));
  return shows.some((show) => {
    const offset = daysBetween(date, show.date);
    // Bandsintown gives the day of the artist's set, where Ticketmaster gives the whole festival.
    if (offset >= 0 && offset <= days) return show.provider === row.provider;
    // A pass has a made-up date, in the season of the shows that it is for.
    return !evidence.isFestival && !isLongWeekend && Math.abs(offset) <= SEASON_DAYS;
  });
}

/** One artist's rows, less the tickets for several shows. A festival stays, unless the artist's day is listed too. */
export function withoutPasses(listings: Listing[]): Listing[] {
  return listings.filter((row) => !isPass(row, listings));
}
