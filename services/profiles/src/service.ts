import { defineService } from '@backline/service/subgraph';
import { CommonsClient } from './clients/commons.ts';
import { ListenBrainzClient } from './clients/listenbrainz.ts';
import { WikidataClient } from './clients/wikidata.ts';
import { openWikimedia } from './clients/wikimedia.ts';
import { WikipediaClient } from './clients/wikipedia.ts';
import { settings } from './config.ts';
import type { Context } from './context.ts';
import { createLoaders } from './loaders.ts';
import { resolvers } from './resolvers/index.ts';

export const service = defineService({
  name: 'profiles',
  schema: new URL('../schema.graphql', import.meta.url),
  settings,
  resolvers,
  open(runtime) {
    const { WIKIDATA_URL, WIKIPEDIA_URL, COMMONS_URL } = runtime.settings;
    const wikimedia = openWikimedia(runtime);
    const clients = {
      wikidata: new WikidataClient(wikimedia, WIKIDATA_URL),
      wikipedia: new WikipediaClient(wikimedia, WIKIPEDIA_URL),
      commons: new CommonsClient(wikimedia, COMMONS_URL),
      listenBrainz: new ListenBrainzClient(runtime),
    };
    return { context: (): Context => ({ loaders: createLoaders(runtime, clients) }) };
  },
});
