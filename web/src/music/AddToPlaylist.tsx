import { ListPlus, X } from 'lucide-react';
import { type ReactNode, useEffect, useId, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { Link } from 'wouter';
import { useAction } from '../api/use-action.ts';
import { usePageQuery } from '../api/use-page-query.ts';
import { AddSongsToPlaylistDocument, CreatePlaylistDocument, PlaylistChoicesDocument } from '../generated/graphql.ts';
import { Artwork } from '../ui/Artwork.tsx';
import { Field, Form } from '../ui/Form.tsx';
import { formatCount } from '../ui/format.ts';
import { Loadable } from '../ui/Loadable.tsx';
import { ProblemNote } from '../ui/ProblemNote.tsx';
import { toastSuccess } from '../ui/Toast.tsx';
import { SignInLink } from '../viewer/SignInLink.tsx';
import { useViewer } from '../viewer/Viewer.tsx';

interface Addition {
  /** The song's or the album's. */
  name: string;
  songIds: string[];
}

function PlaylistDialog({ name, songIds, onClosed }: Addition & { onClosed(): void }): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const headingId = useId();
  const query = usePageQuery(PlaylistChoicesDocument, {});
  const add = useAction(AddSongsToPlaylistDocument);
  const create = useAction(CreatePlaylistDocument);

  const addTo = async (playlistId: string): Promise<void> => {
    const playlist = !add.isBusy && (await add.run({ playlistId, songIds }));
    if (!playlist) return;
    dialog.current?.close();
    toastSuccess(
      <>
        Added to <Link href={`/playlists/${playlist.id}`}>{playlist.title}</Link>.
      </>,
    );
  };
  const addToNew = async (field: (name: string) => string): Promise<boolean> => {
    const playlist = await create.run({ title: field('title'), isPublic: false });
    if (!playlist) return false;
    // Should the songs be refused, the new playlist is there to choose.
    query.refetch();
    await addTo(playlist.id);
    return true;
  };
  useEffect(() => dialog.current?.showModal(), []);

  return (
    <dialog ref={dialog} aria-labelledby={headingId} onClose={onClosed}>
      <div className="section">
        <div className="section-head">
          <h2 id={headingId}>Add “{name}” to a playlist</h2>
          <button type="button" className="icon-button" aria-label="Close" onClick={() => dialog.current?.close()}>
            <X />
          </button>
        </div>
        <Loadable
          what="your playlists"
          query={query}
          value={query.data?.me?.playlists}
          field={['me', 'playlists']}
          shape="line"
          empty={null}
        >
          {(playlists) => (
            <ul className="playlist-choices">
              {playlists.map(({ id, title, size }) => (
                <li key={id}>
                  <button type="button" className="row option" onClick={() => addTo(id)}>
                    <Artwork src={null} name={title} />
                    <span className="row-text title">{title}</span>
                    <span className="row-figure">{formatCount(size, 'song')}</span>
                  </button>
                </li>
              ))}
            </ul>
          )}
        </Loadable>
        <ProblemNote problem={add.problem} />
        <Form className="inline-form" submitLabel="Create" action={create} onSubmit={addToNew}>
          <Field label="New playlist" name="title" maxLength={200} autoComplete="off" required />
        </Form>
      </div>
    </dialog>
  );
}

export function AddToPlaylist({ hasText, ...addition }: Addition & { hasText?: boolean }): ReactNode {
  const { signedIn } = useViewer();
  const [isOpen, setOpen] = useState(false);
  const props = {
    className: hasText ? 'button' : 'icon-button',
    'aria-label': hasText ? undefined : `Add ${addition.name} to a playlist`,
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
      {isOpen && createPortal(<PlaylistDialog {...addition} onClosed={() => setOpen(false)} />, document.body)}
    </>
  );
}
