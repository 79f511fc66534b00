import type { Catalog } from './domain/catalog.ts';
import type { Loaders } from './loaders.ts';

export interface Context {
  catalog: Catalog;
  loaders: Loaders;
}
