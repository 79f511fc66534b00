import {
  GraphQLIncludeDirective,
  type GraphQLResolveInfo,
  GraphQLSkipDirective,
  getDirectiveValues,
  isObjectType,
  type SelectionSetNode,
  Kind as Syntax,
} from 'graphql';
import type { Context } from '../context.ts';
import { albumNamedBy, NAMED_BY_SONG } from '../domain/named-items.ts';
import type { AlbumModel, ArtistModel, Kind, SongModel } from '../models.ts';

/** The names of the fields that the query selects on this field's value, where that is of the type named. */
function selectedFields({ fieldNodes, fragments, variableValues, schema }: GraphQLResolveInfo, type: string): string[] {
  const names = new Set<string>();
  const sets = new Set<SelectionSetNode | undefined>(fieldNodes.map(({ selectionSet }) => selectionSet));
  for (const set of sets) {
    for (const node of set?.selections ?? []) {
      if (getDirectiveValues(GraphQLSkipDirective, node, variableValues)?.if === true) continue;
      if (getDirectiveValues(GraphQLIncludeDirective, node, variableValues)?.if === false) continue;
      if (node.kind === Syntax.FIELD) {
        names.add(node.name.value);
        continue;
      }
      const fragment = node.kind === Syntax.FRAGMENT_SPREAD ? fragments[node.name.value] : node;
      const condition = fragment?.typeCondition?.name.value ?? type;
      if (condition === type || !isObjectType(schema.getType(condition))) sets.add(fragment?.selectionSet);
    }
  }
  names.delete('__typename');
  return [...names];
}

const NEED_NO_ROW = ['id', 'defaultNameIfKnown'];

/** For a query that reads nothing of the artist's row. */
const bareArtist = (id: string): ArtistModel => ({ kind: 'ARTIST', id, name: '', url: null, genre: null });

type Load<Value> = (id: string) => Promise<Value | null>;

/** How to load one field's artists. The query's selection decides whether their works come in the same call. */
export function artistsFor({ loaders }: Context, info: GraphQLResolveInfo): Load<ArtistModel> {
  const fields = selectedFields(info, 'Artist');
  // That field does its own look-ups, and fewer.
  if (fields.includes('defaultNameIfKnown') && fields.every((field) => NEED_NO_ROW.includes(field)))
    return async (id) => bareArtist(id);
  const children: Kind[] = [];
  if (fields.includes('albums') || fields.includes('albumFeed')) children.push('ALBUM');
  if (fields.includes('songs') || fields.includes('songFeed')) children.push('SONG');
  return (id) => loaders.artist.load({ id, children });
}

export function albumsFor({ loaders }: Context, info: GraphQLResolveInfo): Load<AlbumModel> {
  const needsSongs = selectedFields(info, 'Album').some((field) => field === 'songs' || field === 'isComplete');
  return (id) => loaders.album.load({ id, children: needsSongs ? ['SONG'] : [] });
}

/** A song's or album's artist. Its row holds the id, so a query that selects no more than that costs no look-up. */
export function artist(
  { artistId }: SongModel | AlbumModel,
  _arguments: unknown,
  context: Context,
  info: GraphQLResolveInfo,
): Promise<ArtistModel | null> | ArtistModel | null {
  if (!artistId) return null;
  const isIdAlone = selectedFields(info, 'Artist').every((field) => field === 'id');
  if (isIdAlone) return bareArtist(artistId);
  return artistsFor(context, info)(artistId);
}

/** A song's album, from the song's own row if that has all that the query selects. */
export function release(
  song: SongModel,
  _arguments: unknown,
  context: Context,
  info: GraphQLResolveInfo,
): Promise<AlbumModel | null> | AlbumModel | null {
  if (!song.albumId) return null;
  const isNamed = selectedFields(info, 'Album').every((field) => NAMED_BY_SONG.has(field));
  return (isNamed ? albumNamedBy(song) : undefined) ?? albumsFor(context, info)(song.albumId);
}
