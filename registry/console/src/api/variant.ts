import { createContext, use } from 'react';
import type { SessionQuery } from '../generated/graphql.ts';

export const ViewerContext = createContext<SessionQuery['viewer'] | undefined>(undefined);
/** The ref of the variant on show, such as `backline@current`. */
export const RefContext = createContext('');

export const pathOf = (ref: string, ...segments: string[]): string =>
  `/variants/${[ref, ...segments].map((segment) => encodeURIComponent(segment).replace('%40', '@')).join('/')}`;

interface Variant {
  ref: string;
  /** The variables that name it in a query. */
  where: { graph: string; variant: string };
  path(...segments: string[]): string;
}

export function useVariant(): Variant {
  const ref = use(RefContext);
  const [graph = '', variant = ''] = ref.split('@');
  return { ref, where: { graph, variant }, path: (...segments) => pathOf(ref, ...segments) };
}
