import './concerts.css';
import { CalendarPlus, Ticket } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { download } from '../browser/download.ts';
import type { ConcertFragment, EventProvider, EventStatus } from '../generated/graphql.ts';
import { ExternalLink } from '../ui/ExternalLink.tsx';
import { formatDay, joinFacts } from '../ui/format.ts';
import { ConcertWeather } from './ConcertWeather.tsx';
import { calendarFile, calendarFileName } from './calendar.ts';
import { artistOf, isOff, type ListedConcert, performerOf, placeOf, startOf } from './describe.ts';

const PROVIDER_NAMES: Record<EventProvider, string> = { BANDSINTOWN: 'Bandsintown', TICKETMASTER: 'Ticketmaster' };
const STATUS_NAMES: Partial<Record<EventStatus, string>> = {
  RESCHEDULED: 'New date',
  POSTPONED: 'Postponed',
  CANCELLED: 'Cancelled',
};

interface ConcertProps {
  concert: ListedConcert;
  /** On an artist's own page, where the place is the headline. */
  artistName: string | undefined;
  /** Why there is no weather, if there is none. */
  noWeather: string;
}

/** Ticketmaster does not say whether tickets are gone or not yet on sale. */
function saleLabel(concert: ConcertFragment): string | undefined {
  if (isOff(concert)) return undefined;
  if (concert.isSoldOut) return 'Sold out';
  return concert.tickets?.status === 'unavailable' ? 'Not on sale' : undefined;
}

function Actions({ concert, performer }: { concert: ConcertFragment; performer: string }): ReactNode {
  const { status, tickets, providers } = concert;
  const isOnSale = tickets?.status === 'available' && status !== 'CANCELLED' && !concert.isSoldOut;
  const link = tickets?.url ?? concert.url;
  const name = `${performer}, ${formatDay(startOf(concert).date, { day: 'numeric', month: 'long' })}`;
  const save = (): void =>
    download(calendarFileName(concert, performer), 'text/calendar;charset=utf-8', [calendarFile(concert, performer)]);
  return (
    <div className="concert-actions">
      <div className="cluster">
        {link && (
          <ExternalLink className={isOnSale ? 'button small' : 'button small quiet'} href={link}>
            {isOnSale && <Ticket />}
            {isOnSale ? 'Tickets' : 'Details'}
            <span className="visually-hidden"> for {name}</span>
          </ExternalLink>
        )}
        {!isOff(concert) && (
          <button type="button" className="button small quiet calendar-button" onClick={save}>
            <CalendarPlus />
            Add to calendar<span className="visually-hidden">: {name}</span>
          </button>
        )}
      </div>
      <span className="credit">
        {providers.includes('BANDSINTOWN') && <span className="provider-logo bandsintown" />}{' '}
        {joinFacts(providers.map((provider) => PROVIDER_NAMES[provider]))}
      </span>
    </div>
  );
}

export function Concert({ concert, artistName, noWeather }: ConcertProps): ReactNode {
  const { venue, status, weather } = concert;
  const { date, clock } = startOf(concert);
  const artist = artistOf(concert);
  const performer = artistName ?? performerOf(concert);
  const place = placeOf(concert) || 'Place to be announced';
  const labels = [STATUS_NAMES[status], saleLabel(concert)];
  const headline = artist ? (
    <Link className="title" href={`/artists/${artist.id}`}>
      {performer}
    </Link>
  ) : (
    performer
  );
  return (
    <li className="concert">
      <time className="concert-date" dateTime={date}>
        <span className="eyebrow">{formatDay(date, { month: 'short' })}</span> <b>{Number(date.slice(8))}</b>
      </time>
      <div className="row-text">
        <span className="title cluster">
          {artistName ? place : headline}
          {labels.map(
            (label) =>
              label && (
                <span key={label} className="badge warning">
                  {label}
                </span>
              ),
          )}
        </span>
        {concert.headliner && (
          <span className="muted">
            Supporting <b>{concert.headliner}</b>
          </span>
        )}
        <span className="muted">{artistName ? (venue?.name ?? concert.title) : joinFacts([venue?.name, place])}</span>
        <span className="muted">
          {joinFacts([
            formatDay(date, { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' }),
            clock,
            concert.endDate && `until ${formatDay(concert.endDate, { day: 'numeric', month: 'short' })}`,
          ])}
        </span>
      </div>
      <div className="concert-weather">
        {weather ? (
          <ConcertWeather weather={weather} />
        ) : (
          !concert.isOnline && <span className="muted">{noWeather}</span>
        )}
      </div>
      <Actions concert={concert} performer={performer} />
    </li>
  );
}
