import { createLoader, type Loader } from '@backline/upstream';
import type { CommonsClient } from './clients/commons.ts';
import type { WikidataClient } from './clients/wikidata.ts';
import type { WikipediaClient } from './clients/wikipedia.ts';
import type { ProfilesRuntime } from './config.ts';
import type { BiographyModel, Item, PictureModel } from './models.ts';

interface Clients {
  wikidata: WikidataClient;
  wikipedia: WikipediaClient;
  commons: CommonsClient;
}

/** Each goes by the artist's id. */
export interface Loaders {
  item: Loader<string, Item | null>;
  biography: Loader<string, BiographyModel | null>;
  picture: Loader<{ id: string; width: number }, PictureModel | null>;
}

export function createLoaders(runtime: ProfilesRuntime, { wikidata, wikipedia, commons }: Clients): Loaders {
  const item = createLoader(runtime, (id: string) => wikidata.itemOf(id));
  return {
    item,
    biography: createLoader(runtime, async (id) => {
      const found = await item.load(id);
      return found?.articleTitle ? wikipedia.biography({ itemId: found.id, title: found.articleTitle }) : null;
    }),
    picture: createLoader(runtime, async ({ id, width }) => {
      const file = (await item.load(id))?.pictureFile;
      return file ? commons.picture(file, width) : null;
    }),
  };
}
