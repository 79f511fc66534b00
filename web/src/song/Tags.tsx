import { useApolloClient } from '@apollo/client/react';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLive } from '../api/use-live.ts';
import { useRead } from '../api/use-read.ts';
import {
  AddTagDocument,
  CurrentTagsDocument,
  RemoveTagDocument,
  TagsChangedDocument,
  type TagsFragment,
} from '../generated/graphql.ts';
import { Field, Form } from '../ui/Form.tsx';
import { RemoveButton } from '../ui/RemoveButton.tsx';
import { useViewer } from '../viewer/Viewer.tsx';

export function RemoveTagButton({
  songId,
  value,
  onRemoved,
}: {
  songId: string;
  value: string;
  onRemoved?(): void;
}): ReactNode {
  const { isAdmin } = useViewer();
  return (
    <RemoveButton
      label={isAdmin ? `Remove the tag ${value} for everyone` : `Take back the tag ${value}`}
      icon={X}
      consequence={
        isAdmin ? 'It goes from this song, whoever set it.' : 'It stays on the song if others have set it too.'
      }
      confirmLabel="Remove"
      mutation={RemoveTagDocument}
      variables={{ songId, value }}
      onRemoved={onRemoved}
    />
  );
}

export function Tags({ songId, tags }: { songId: string; tags: NonNullable<TagsFragment['tags']> }): ReactNode {
  const { viewer, signedIn, isAdmin } = useViewer();
  const { cache } = useApolloClient();
  const current = { query: CurrentTagsDocument, variables: { id: songId, signedIn } };
  const { read } = useRead(CurrentTagsDocument);
  useLive(TagsChangedDocument, {
    variables: { songId, signedIn },
    onEvent: ({ tagsChanged: song }) => song?.tags && cache.writeQuery({ ...current, data: { song } }),
    catchUp: () => read(current.variables),
  });
  return (
    <>
      {tags.length > 0 ? (
        <ul className="cluster" aria-label="Tags">
          {tags.map(({ value, isImportant, isMine }) => (
            <li key={value} className={isImportant ? 'badge warning tag' : 'badge tag'}>
              {value}
              {(isMine || isAdmin) && <RemoveTagButton songId={songId} value={value} />}
            </li>
          ))}
        </ul>
      ) : (
        <p className="muted">No tags yet.</p>
      )}
      {viewer && (
        <Form
          className="inline-form"
          submitLabel="Add tag"
          mutation={AddTagDocument}
          values={{ value: '' }}
          variables={({ value }) => ({ songId, value })}
        >
          <Field label="Tag" name="value" maxLength={100} autoComplete="off" required />
        </Form>
      )}
    </>
  );
}
