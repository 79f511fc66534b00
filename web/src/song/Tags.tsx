import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useViewer } from '../account/use-viewer.ts';
import { useAction } from '../api/use-action.ts';
import { AddTagDocument, RemoveTagDocument, type TagsFragment } from '../generated/graphql.ts';
import { Field, Form } from '../ui/Form.tsx';
import { ProblemNote } from '../ui/ProblemNote.tsx';

export function Tags({ song: { id: songId, tags } }: { song: TagsFragment }): ReactNode {
  const { viewer } = useViewer();
  const addTag = useAction(AddTagDocument);
  const removeTag = useAction(RemoveTagDocument);
  const [kept, setKept] = useState<string>();

  const remove = async (value: string): Promise<void> => {
    const song = await removeTag.run({ songId, value });
    setKept(song?.tags?.some((tag) => tag.value === value) ? value : undefined);
  };
  return (
    <>
      {tags?.length ? (
        <ul className="cluster" aria-label="Tags">
          {tags.map(({ value, isImportant }) => (
            <li key={value} className={isImportant ? 'badge warning tag' : 'badge tag'}>
              {value}
              {viewer && (
                <button
                  type="button"
                  className="icon-button"
                  aria-label={`Take back the tag ${value}`}
                  onClick={() => remove(value)}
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
      {kept && (
        <p className="muted" role="status">
          “{kept}” stays, because someone else set it.
        </p>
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
