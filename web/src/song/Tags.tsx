import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAction } from '../api/use-action.ts';
import { AddTagDocument, RemoveTagDocument } from '../generated/graphql.ts';
import { Field, Form } from '../ui/Form.tsx';
import { ProblemNote } from '../ui/ProblemNote.tsx';
import { useViewer } from '../viewer/Viewer.tsx';

interface TagsProps {
  songId: string;
  tags: readonly { value: string; isImportant: boolean; isMine?: boolean | null | undefined }[];
}

export function Tags({ songId, tags }: TagsProps): ReactNode {
  const { viewer, isAdmin } = useViewer();
  const addTag = useAction(AddTagDocument);
  const removeTag = useAction(RemoveTagDocument);
  return (
    <>
      {tags.length > 0 ? (
        <ul className="cluster" aria-label="Tags">
          {tags.map(({ value, isImportant, isMine }) => (
            <li key={value} className={isImportant ? 'badge warning tag' : 'badge tag'}>
              {value}
              {(isMine || isAdmin) && (
                <button
                  type="button"
                  className="icon-button"
                  aria-label={isAdmin ? `Remove the tag ${value} for everyone` : `Take back the tag ${value}`}
                  onClick={() => removeTag.run({ songId, value })}
                >
                  <X />
                </button>
              )}
            </li>
          ))}
        </ul>
      ) : (
        <p className="muted">No tags yet.</p>
      )}
      <ProblemNote problem={removeTag.problem} />
      {viewer && (
        <Form
          className="inline-form"
          submitLabel="Add tag"
          action={addTag}
          onSubmit={async (field) => Boolean(await addTag.run({ songId, value: field('tag') }))}
        >
          <Field label="Tag" name="tag" maxLength={100} autoComplete="off" required />
        </Form>
      )}
    </>
  );
}
