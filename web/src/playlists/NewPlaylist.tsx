import type { ReactNode } from 'react';
import { navigate } from 'wouter/use-browser-location';
import { CreatePlaylistDocument, GeneratePlaylistDocument } from '../generated/graphql.ts';
import { Field, Form } from '../ui/Form.tsx';

const open = ({ id }: { id: string }): void => navigate(`/playlists/${id}`);

export function EmptyPlaylistForm(): ReactNode {
  return (
    <Form
      submitLabel="Create"
      mutation={CreatePlaylistDocument}
      values={{ title: '', isPublic: false }}
      variables={(values) => values}
      onDone={open}
    >
      <Field label="Title" name="title" maxLength={200} autoComplete="off" required />
      <Field label="Anyone may see it" name="isPublic" type="checkbox" />
    </Form>
  );
}

export function RandomPlaylistForm(): ReactNode {
  return (
    <Form
      submitLabel="Generate"
      mutation={GeneratePlaylistDocument}
      values={{ title: 'Lucky dip', about: '', size: '20' }}
      variables={({ title, about, size }) => ({ title, about: about.trim() || null, size: Number(size) })}
      onDone={open}
    >
      <Field label="Title" name="title" maxLength={200} autoComplete="off" required />
      <Field label="About" name="about" hint="An artist, a genre or a word. Leave it blank to draw on your likes." />
      <Field label="Number of songs" name="size" type="number" min={1} max={200} required />
    </Form>
  );
}
