import { createLoader, type Loader } from '@backline/upstream';
import type { CommonsClient } from './clients/commons.ts';
import type { ListenBrainzClient } from './clients/listenbrainz.ts';
import type { WikidataClient } from './clients/wikidata.ts';
import type { WikipediaClient } from './clients/wikipedia.ts';
import type { ProfilesRuntime } from './config.ts';
import type { Edition } from './domain/editions.ts';
import type { BiographyModel, Item, PictureModel } from './models.ts';

interface Clients {
  wikidata: WikidataClient;
  wikipedia: WikipediaClient;
  commons: CommonsClient;
  listenBrainz: ListenBrainzClient;
}

/** Each goes by the artist's id. */
export interface Loaders {
  item: Loader<string, Item | null>;
  biography: Loader<{ id: string; editions: Edition[] }, BiographyModel | null>;
  picture: Loader<{ id: string; width: number }, PictureModel | null>;
  relatedIds: Loader<string, string[]>;
}

export function createLoaders(runtime: ProfilesRuntime, clients: Clients): Loaders {
  const { wikidata, wikipedia, commons, listenBrainz } = clients;
  const item = createLoader(runtime, (id: string) => wikidata.itemOf(id));
  return {
    item,
    biography: createLoader(runtime, async ({ id, editions }) => {
      const found = await item.load(id);
      if (!found) return null;
      for (const edition of editions) {
        const title = await wikidata.articleTitle(id, found, edition.code);
        const biography = title && (await wikipedia.biography({ itemId: found.id, title }, edition));
        if (biography) return biography;
      }
      return null;
    }),
    picture: createLoader(runtime, async ({ id, width }) => {
      const file = (await item.load(id))?.pictureFile;
      return file ? commons.picture(file, width) : null;
    }),
    relatedIds: createLoader(runtime, async (id) => {
      const musicBrainzId = (await item.load(id))?.musicBrainzId;
      const neighbours = musicBrainzId ? await listenBrainz.similarTo(musicBrainzId) : [];
      const ids = await Promise.all(neighbours.map((neighbour) => wikidata.artistIdOf(neighbour)));
      return [...new Set(ids)].filter((other): other is string => other !== null && other !== id);
    }),
  };
}
