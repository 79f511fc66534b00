import type { Loaders } from './loaders.ts';

export interface Context {
  loaders: Loaders;
}
