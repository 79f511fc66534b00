import type { ReactNode } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { useAction } from '../api/use-action.ts';
import { CreatePlaylistDocument, GeneratePlaylistDocument } from '../generated/graphql.ts';
import { Field, Form } from '../ui/Form.tsx';

function open(playlist: { id: string } | undefined): void {
  if (playlist) navigate(`/playlists/${playlist.id}`);
}

export function EmptyPlaylistForm(): ReactNode {
  const create = useAction(CreatePlaylistDocument);
  return (
    <Form
      submitLabel="Create"
      action={create}
      onSubmit={(field) => create.run({ title: field('title'), isPublic: Boolean(field('public')) }).then(open)}
    >
      <Field label="Title" name="title" maxLength={200} autoComplete="off" required />
      <Field label="Anyone may see it" name="public" type="checkbox" />
    </Form>
  );
}

export function RandomPlaylistForm(): ReactNode {
  const generate = useAction(GeneratePlaylistDocument);
  return (
    <Form
      submitLabel="Generate"
      action={generate}
      onSubmit={(field) =>
        generate
          .run({ title: field('title'), about: field('about').trim() || null, size: Number(field('size')) })
          .then(open)
      }
    >
      <Field label="Title" name="title" defaultValue="Lucky dip" maxLength={200} autoComplete="off" required />
      <Field label="About" name="about" hint="An artist, a genre or a word. Leave it blank to draw on your likes." />
      <Field label="Number of songs" name="size" type="number" defaultValue={20} min={1} max={200} required />
    </Form>
  );
}
