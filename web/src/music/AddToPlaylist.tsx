import { ListPlus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { sourceFor } from '../api/connections.ts';
import type { Problem } from '../api/outcome.ts';
import { send } from '../api/send.ts';
import { useFeed } from '../api/use-feed.ts';
import { AddSongsToPlaylistDocument, CreatePlaylistDocument, PlaylistChoicesDocument } from '../generated/graphql.ts';
import { Artwork } from '../ui/Artwork.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { FeedList } from '../ui/FeedList.tsx';
import { Field, Form } from '../ui/Form.tsx';
import { formatCount } from '../ui/format.ts';
import { ProblemNote } from '../ui/ProblemNote.tsx';
import { toastNews } from '../ui/Toast.tsx';
import { SignInLink } from '../viewer/SignInLink.tsx';
import { useViewer } from '../viewer/Viewer.tsx';

interface AddToPlaylistProps {
  /** The song's or the album's. */
  name: string;
  songIds: string[];
  hasText?: boolean;
}

function PlaylistChoices({ songIds, close }: { songIds: string[]; close(): void }): ReactNode {
  const feed = useFeed(sourceFor(PlaylistChoicesDocument, {}, ({ me }) => me?.playlistFeed));
  const [isBusy, setBusy] = useState(false);
  const [problem, setProblem] = useState<Problem>();

  const addTo = async (id: string): Promise<void> => {
    if (isBusy) return;
    setBusy(true);
    setProblem(undefined);
    const outcome = await send(AddSongsToPlaylistDocument, { id, songIds });
    setBusy(false);
    if (!('value' in outcome)) return setProblem(outcome);
    close();
    toastNews(
      <>
        Added to <Link href={`/playlists/${id}`}>{outcome.value.title}</Link>.
      </>,
    );
  };
  return (
    <>
      <FeedList what="your playlists" feed={feed} field={['me', 'playlistFeed']} shape="line" empty={null}>
        {(playlists) => (
          <ul className="playlist-choices">
            {playlists.map(({ id, title, size, cover }) => (
              <li key={id}>
                <button type="button" className="row option" onClick={() => addTo(id)}>
                  <Artwork src={cover?.[0]?.song?.artwork} name={title} />
                  <span className="row-text title">{title}</span>
                  <span className="row-figure">{formatCount(size, 'song')}</span>
                </button>
              </li>
            ))}
          </ul>
        )}
      </FeedList>
      <ProblemNote problem={problem} />
      <Form
        className="inline-form"
        submitLabel="Create"
        mutation={CreatePlaylistDocument}
        values={{ title: '' }}
        variables={({ title }) => ({ title, isPublic: false })}
        onDone={({ id }) => {
          // Should the songs be refused, the new playlist is there to choose.
          feed.readAgain();
          addTo(id);
        }}
      >
        <Field label="New playlist" name="title" maxLength={200} autoComplete="off" required />
      </Form>
    </>
  );
}

export function AddToPlaylist({ name, songIds, hasText }: AddToPlaylistProps): ReactNode {
  const { signedIn } = useViewer();
  const [isOpen, setOpen] = useState(false);
  const props = {
    className: hasText ? 'button' : 'icon-button',
    'aria-label': hasText ? undefined : `Add ${name} to a playlist`,
    children: (
      <>
        <ListPlus />
        {hasText && 'Add to playlist'}
      </>
    ),
  };
  if (!signedIn) return <SignInLink {...props} />;
  return (
    <>
      <button type="button" aria-haspopup="dialog" onClick={() => setOpen(true)} {...props} />
      {isOpen && (
        <Dialog title={`Add “${name}” to a playlist`} onClosed={() => setOpen(false)}>
          {(close) => <PlaylistChoices songIds={songIds} close={close} />}
        </Dialog>
      )}
    </>
  );
}
