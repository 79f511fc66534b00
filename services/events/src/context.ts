import type { Sources } from './domain/sources.ts';
import type { Provider } from './models.ts';

export interface Context {
  loaders: Sources;
  /** For work that outlasts the request, which its loaders do not. */
  providers: Provider[];
}
