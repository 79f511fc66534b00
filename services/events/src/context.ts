import type { Sources } from './domain/sources.ts';

export type Context = Sources;
