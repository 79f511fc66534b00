import { useApolloClient } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { forget } from '../api/cache.ts';
import { useAction } from '../api/use-action.ts';
import { DeletePlaylistDocument, type PlaylistSettingsFragment, UpdatePlaylistDocument } from '../generated/graphql.ts';
import { ConfirmButton } from '../ui/ConfirmButton.tsx';
import { Field, Form } from '../ui/Form.tsx';
import { ProblemNote } from '../ui/ProblemNote.tsx';
import { Section } from '../ui/Section.tsx';

export function PlaylistSettings({ playlist }: { playlist: PlaylistSettingsFragment }): ReactNode {
  const { id, title, isPublic } = playlist;
  const { cache } = useApolloClient();
  const update = useAction(UpdatePlaylistDocument);
  const deletePlaylist = useAction(DeletePlaylistDocument);

  const remove = async (): Promise<void> => {
    if (!(await deletePlaylist.run({ id }))) return;
    navigate('/playlists', { replace: true });
    forget(cache, playlist);
  };
  return (
    <div className="panel">
      <Section title="Edit">
        <Form
          submitLabel="Save"
          action={update}
          onSubmit={(field) => update.run({ id, title: field('title'), isPublic: Boolean(field('public')) })}
        >
          <Field label="Title" name="title" defaultValue={title} maxLength={200} autoComplete="off" required />
          <Field label="Anyone may see it" name="public" type="checkbox" defaultChecked={isPublic} />
        </Form>
        <ConfirmButton
          label="Delete playlist"
          question="Delete this playlist?"
          consequence="It cannot be brought back."
          onConfirm={remove}
        />
        <ProblemNote problem={deletePlaylist.problem} />
      </Section>
    </div>
  );
}
