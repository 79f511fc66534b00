import { Ticket } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ConcertFragment, EventProvider, EventStatus } from '../generated/graphql.ts';
import { ExternalLink } from '../ui/ExternalLink.tsx';
import { formatClock, formatDay, joinFacts } from '../ui/format.ts';

const PROVIDER_NAMES: Record<EventProvider, string> = { BANDSINTOWN: 'Bandsintown', TICKETMASTER: 'Ticketmaster' };
const STATUS_NAMES: Partial<Record<EventStatus, string>> = {
  RESCHEDULED: 'New date',
  POSTPONED: 'Postponed',
  CANCELLED: 'Cancelled',
};

// Providers spell countries in their own ways.
const COUNTRY_NAMES = new Intl.DisplayNames('en', { type: 'region', style: 'short' });

function placeOf(venue: ConcertFragment['venue']): string {
  const country = venue?.countryCode?.match(/^[A-Z]{2}$/) ? COUNTRY_NAMES.of(venue.countryCode) : venue?.country;
  return joinFacts([venue?.city, venue?.region, country], ', ');
}

export function Concert({ concert, weather }: { concert: ConcertFragment; weather: ReactNode }): ReactNode {
  const { date, time, venue, status, tickets } = concert;
  const place = concert.isOnline ? 'Online' : placeOf(venue);
  const isOnSale = tickets?.status === 'available' && status !== 'CANCELLED';
  const link = tickets?.url ?? concert.url;
  return (
    <li className="concert">
      <time className="concert-date" dateTime={date}>
        <span className="eyebrow">{formatDay(date, { month: 'short' })}</span> <b>{Number(date.slice(8))}</b>
      </time>
      <div className="row-text">
        <span className="title">
          {place || 'Place to be announced'}{' '}
          {STATUS_NAMES[status] && <span className="badge warning">{STATUS_NAMES[status]}</span>}
        </span>
        <span className="muted">{venue?.name ?? concert.title}</span>
        <span className="muted">
          {joinFacts([
            formatDay(date, { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' }),
            time && formatClock(time),
            concert.endDate && `until ${formatDay(concert.endDate, { day: 'numeric', month: 'short' })}`,
          ])}
        </span>
      </div>
      <div className="concert-weather">{weather}</div>
      <div className="concert-tickets">
        {link && (
          <ExternalLink className={isOnSale ? 'button small' : 'button small quiet'} href={link}>
            {isOnSale && <Ticket />}
            {isOnSale ? 'Tickets' : 'Details'}
            <span className="visually-hidden"> for {place}</span>
          </ExternalLink>
        )}
        <span className="credit">
          {concert.providers.includes('BANDSINTOWN') && <span className="provider-logo bandsintown" />}{' '}
          {joinFacts(concert.providers.map((provider) => PROVIDER_NAMES[provider]))}
        </span>
      </div>
    </li>
  );
}
