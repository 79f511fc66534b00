import { useQuery } from '@apollo/client/react';
import { type ReactNode, useId, useState } from 'react';
import { Link } from 'wouter';
import { useAction } from '../api/use-action.ts';
import { AddToPlaylistDocument, PlaylistChoicesDocument } from '../generated/graphql.ts';
import { Form } from '../ui/Form.tsx';
import { Part } from '../ui/Part.tsx';

export function AddToPlaylist({ songId }: { songId: string }): ReactNode {
  const query = useQuery(PlaylistChoicesDocument);
  const add = useAction(AddToPlaylistDocument);
  const [addedTo, setAddedTo] = useState<{ id: string; title: string }>();
  const selectId = useId();
  const invitation = (
    <p className="muted">
      <Link href="/playlists">Start a playlist</Link> to keep this song.
    </p>
  );
  return (
    <Part what="your playlists" query={query} value={query.data?.me?.playlists} shape="line" empty={invitation}>
      {(playlists) => (
        <>
          <Form
            className="inline-form"
            submitLabel="Add song"
            action={add}
            onSubmit={(field) => add.run({ songId, playlistId: field('playlist') }).then(setAddedTo)}
          >
            <div className="field">
              <label htmlFor={selectId}>Playlist</label>
              <select id={selectId} name="playlist">
                {playlists.map(({ id, title }) => (
                  <option key={id} value={id}>
                    {title}
                  </option>
                ))}
              </select>
            </div>
          </Form>
          {addedTo && (
            <p className="muted" role="status">
              Added to <Link href={`/playlists/${addedTo.id}`}>{addedTo.title}</Link>.
            </p>
          )}
        </>
      )}
    </Part>
  );
}
