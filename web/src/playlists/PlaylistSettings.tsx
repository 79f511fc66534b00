import { useApolloClient } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { forget } from '../api/cache.ts';
import { DeletePlaylistDocument, type PlaylistSettingsFragment, UpdatePlaylistDocument } from '../generated/graphql.ts';
import { EditForm, Field } from '../ui/Form.tsx';
import { RemoveButton } from '../ui/RemoveButton.tsx';
import { Section } from '../ui/Section.tsx';
import { toastNews } from '../ui/Toast.tsx';

/** For a playlist that the viewer can see no more. */
function useLeave(playlist: PlaylistSettingsFragment, news: string): () => void {
  const { cache } = useApolloClient();
  return () => {
    navigate('/playlists', { replace: true });
    forget(cache, playlist);
    toastNews(news);
  };
}

export function TakeDownButton({ playlist }: { playlist: PlaylistSettingsFragment }): ReactNode {
  return (
    <RemoveButton
      label="Take this playlist down"
      consequence="It becomes private. Its owner keeps it."
      confirmLabel="Take it down"
      mutation={UpdatePlaylistDocument}
      variables={{ id: playlist.id, isPublic: false }}
      onRemoved={useLeave(playlist, 'The playlist is taken down.')}
    />
  );
}

export function PlaylistSettings({ playlist }: { playlist: PlaylistSettingsFragment }): ReactNode {
  const { id, title, isPublic } = playlist;
  return (
    <div className="panel">
      <Section title="Edit">
        <EditForm
          mutation={UpdatePlaylistDocument}
          saved={{ title, isPublic }}
          variables={(changes) => ({ id, ...changes })}
        >
          <Field label="Title" name="title" maxLength={200} autoComplete="off" required />
          <Field label="Anyone may see it" name="isPublic" type="checkbox" />
        </EditForm>
        <RemoveButton
          label="Delete this playlist"
          consequence="It cannot be brought back."
          mutation={DeletePlaylistDocument}
          variables={{ id }}
          onRemoved={useLeave(playlist, 'The playlist is deleted.')}
        />
      </Section>
    </div>
  );
}
