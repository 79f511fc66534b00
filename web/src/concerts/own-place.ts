import { stored } from '../browser/stored.ts';
import { type ConcertSearch, type Point, placeParameters } from './concert-search.ts';

const textOf = ({ latitude, longitude }: Point): string => `${latitude},${longitude}`;

/** The place that the reader last chose here, as an address's parameters. One in a link from someone else is not theirs. */
export const ownPlace = {
  get: (): string | undefined => stored.get('near'),
  set: (search: ConcertSearch): void => stored.set('near', placeParameters(search).toString()),
};

export function markLocated(point: Point): void {
  stored.set('located', textOf(point));
}

/** Whether it is this browser that gave the point. */
export function isLocated(point: Point): boolean {
  return stored.get('located') === textOf(point);
}

export function describePoint({ latitude, longitude }: Point): string {
  return `${Math.abs(latitude)}° ${latitude < 0 ? 'S' : 'N'}, ${Math.abs(longitude)}° ${longitude < 0 ? 'W' : 'E'}`;
}
