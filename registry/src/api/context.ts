import type { Parts } from '../domain/publisher.ts';
import type { Key } from '../store/keys.ts';

export interface Context extends Parts {
  key: Key;
  /** Where people reach the console. */
  publicUrl: string;
}

export const checkUrl = ({ id }: { id: string }, { publicUrl }: Context): string => `${publicUrl}/checks/${id}`;
