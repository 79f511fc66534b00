import { type FeedSource, sourceFor } from '../api/connections.ts';
import { type Reading, readPages, readPatiently } from '../api/read-pages.ts';
import {
  MoreFollowsDocument,
  OwnCommentsDocument,
  OwnDescriptionsDocument,
  OwnLikesDocument,
  OwnPinsDocument,
  OwnPlaylistsDocument,
  OwnProfileDocument,
  OwnTagsDocument,
  PlaylistRowsDocument,
} from '../generated/graphql.ts';

const toJson = (value: unknown): string =>
  JSON.stringify(value, (key, each) => (key === '__typename' ? undefined : each));

/**
 * Everything that the viewer wrote, as JSON, a row at a time, so that no size is too large. Each song and artist is
 * there by id. Its name is too, unless the catalog fails.
 */
export async function* ownData(strict: Reading): AsyncGenerator<string> {
  const reading = { ...strict, isLenient: true };
  async function* list<Edge>(
    name: string,
    source: FeedSource<Edge>,
    toRow: (edge: Edge) => unknown,
  ): AsyncGenerator<string> {
    yield `,\n  "${name}": [`;
    let separator = '';
    for await (const edges of readPages(source, reading)) {
      for (const edge of edges) {
        yield `${separator}\n    ${toJson(await toRow(edge))}`;
        separator = ',';
      }
    }
    yield '\n  ]';
  }
  async function entriesOf(id: string): Promise<unknown[]> {
    const entries: unknown[] = [];
    const source = sourceFor(PlaylistRowsDocument, { id }, ({ playlist }) => playlist?.entryFeed);
    for await (const edges of readPages(source, reading)) entries.push(...edges.map(({ node }) => node));
    return entries;
  }

  const profile = await readPatiently(
    sourceFor(OwnProfileDocument, {}, ({ me }) => me),
    reading,
  );
  yield `{\n  "exportedAt": ${toJson(new Date())},\n  "profile": ${toJson(profile)}`;
  yield* list(
    'follows',
    sourceFor(MoreFollowsDocument, {}, ({ me }) => me?.followFeed),
    ({ artistId, node }) => ({ artistId, artist: node }),
  );
  yield* list(
    'likes',
    sourceFor(OwnLikesDocument, {}, ({ me }) => me?.likedSongs),
    (like) => like,
  );
  yield* list(
    'comments',
    sourceFor(OwnCommentsDocument, {}, ({ me }) => me?.commentFeed),
    ({ node }) => ({ ...node, user: undefined }),
  );
  yield* list(
    'tags',
    sourceFor(OwnTagsDocument, {}, ({ me }) => me?.tagFeed),
    ({ node }) => node,
  );
  yield* list(
    'descriptions',
    sourceFor(OwnDescriptionsDocument, {}, ({ me }) => me?.descriptionFeed),
    ({ songId, node }) => ({ songId, description: node?.description }),
  );
  yield* list(
    'pins',
    sourceFor(OwnPinsDocument, {}, ({ me }) => me?.pinFeed),
    ({ node }) => node,
  );
  yield* list(
    'playlists',
    sourceFor(OwnPlaylistsDocument, {}, ({ me }) => me?.playlistFeed),
    async ({ node }) => node && { ...node, entries: await entriesOf(node.id) },
  );
  yield '\n}\n';
}
