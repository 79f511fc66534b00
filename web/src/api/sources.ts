import type { Warning } from './reports.ts';

export type Topic = 'music' | 'lyrics' | 'tab' | 'concerts' | 'weather' | 'profile';

/** By how a warning's `upstream` begins. */
const SOURCES: [prefix: string, label: string, topic: Topic][] = [
  ['itunes', 'iTunes', 'music'],
  ['apple', 'Apple', 'music'],
  ['lrclib', 'LRCLIB', 'lyrics'],
  ['lyrics-ovh', 'lyrics.ovh', 'lyrics'],
  ['songsterr', 'Songsterr', 'tab'],
  ['bandsintown', 'Bandsintown', 'concerts'],
  ['ticketmaster', 'Ticketmaster', 'concerts'],
  ['open-meteo', 'Open-Meteo', 'weather'],
  ['wiki', 'Wikimedia', 'profile'],
  ['commons', 'Wikimedia', 'profile'],
];

/** A warning has no path, so its upstream says which section of a page it is about. */
export function sourceOf({ upstream }: Warning): { label: string; topic: Topic } {
  const [, label = 'A source', topic = 'music'] = SOURCES.find(([prefix]) => upstream?.startsWith(prefix)) ?? [];
  return { label, topic };
}
