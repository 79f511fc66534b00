import { useApolloClient } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { forget } from '../api/cache.ts';
import { sourceFor } from '../api/connections.ts';
import { useFeed } from '../api/use-feed.ts';
import { OwnCommentsDocument, OwnTagsDocument, type SongNameFragment } from '../generated/graphql.ts';
import { Comment } from '../song/Comment.tsx';
import { RemoveTagButton } from '../song/Tags.tsx';
import { FeedList } from '../ui/FeedList.tsx';

function SongLink({ songId, song }: { songId: string; song: SongNameFragment | null }): ReactNode {
  return (
    <Link className="title" href={`/songs/${songId}`}>
      {song ? `${song.name} · ${song.credit}` : 'A song that is not available'}
    </Link>
  );
}

export function OwnComments(): ReactNode {
  const { cache } = useApolloClient();
  const feed = useFeed(sourceFor(OwnCommentsDocument, {}, ({ me }) => me?.commentFeed));
  return (
    <FeedList
      what="your comments"
      feed={feed}
      field={['me', 'commentFeed']}
      empty="What you say on a song’s page is listed here."
    >
      {(comments) => (
        <ul className="rows">
          {comments.map((comment) => (
            <Comment
              key={comment.id}
              comment={comment}
              heading={<SongLink {...comment} />}
              onDeleted={() => forget(cache, comment)}
            />
          ))}
        </ul>
      )}
    </FeedList>
  );
}

export function OwnTags(): ReactNode {
  const feed = useFeed(sourceFor(OwnTagsDocument, {}, ({ me }) => me?.tagFeed));
  return (
    <FeedList
      what="your tags"
      feed={feed}
      field={['me', 'tagFeed']}
      empty="The tags that you put on songs are listed here."
    >
      {(tags) => (
        <ul className="rows">
          {tags.map((tag) => (
            <li key={`${tag.songId} ${tag.value}`} className="row">
              <div className="row-text">
                <SongLink {...tag} />
                <span className="badge tag">{tag.value}</span>
              </div>
              <RemoveTagButton songId={tag.songId} value={tag.value} onRemoved={feed.readAgain} />
            </li>
          ))}
        </ul>
      )}
    </FeedList>
  );
}
