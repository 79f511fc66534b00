import type { Stack } from './stack.ts';

const EVENTS_KEYS = ['TICKETMASTER_API_KEY', 'BANDSINTOWN_APP_ID'];

/** What the banner adds about a stack that runs, but perhaps not as its user meant. */
export function noticesOf({
  folders,
  environment,
  registry,
}: Pick<Stack, 'folders' | 'environment' | 'registry'>): string[] {
  const hasNoConcerts = 'events' in folders && !EVENTS_KEYS.some((name) => environment[name]);
  return [
    ...(hasNoConcerts ? [`Concerts are unavailable: events has no key. Set ${EVENTS_KEYS.join(' or ')}.`] : []),
    ...(registry ? [`The gateway serves ${registry.ref}: a changed schema goes live only when it is published.`] : []),
  ];
}
