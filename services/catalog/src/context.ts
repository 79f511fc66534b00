import type { AppleChartsClient } from './clients/apple-charts.ts';
import type { Loaders } from './loaders.ts';
import type { Storefronts } from './repositories/storefronts.ts';

export interface Context {
  storefronts: Storefronts;
  charts: AppleChartsClient;
  loaders: Loaders;
}
