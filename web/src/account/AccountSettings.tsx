import type { ReactNode } from 'react';
import { useAction } from '../api/use-action.ts';
import {
  type BylineFragment,
  DeleteAccountDocument,
  SignOutDocument,
  UpdateProfileDocument,
} from '../generated/graphql.ts';
import { ConfirmButton } from '../ui/ConfirmButton.tsx';
import { Field, Form } from '../ui/Form.tsx';
import { ProblemNote } from '../ui/ProblemNote.tsx';
import { Section } from '../ui/Section.tsx';
import { changeSession } from '../viewer/session.ts';

function leave(hasSucceeded: boolean | undefined): void {
  if (hasSucceeded !== undefined) changeSession(false, '/');
}

export function AccountSettings({ viewer }: { viewer: BylineFragment }): ReactNode {
  const update = useAction(UpdateProfileDocument);
  const signOut = useAction(SignOutDocument);
  const deleteAccount = useAction(DeleteAccountDocument);
  // The picture that an account starts with is a data: URL, which is no link to edit.
  const pictureLink = viewer.avatarURL?.startsWith('http') ? viewer.avatarURL : '';

  const save = (field: (name: string) => string): Promise<unknown> => {
    const avatarURL = field('picture') === pictureLink ? undefined : field('picture') || null;
    return update.run({ profile: { name: field('name'), avatarURL } });
  };
  return (
    <div className="panel">
      <Section title="Account">
        <Form submitLabel="Save" action={update} onSubmit={save}>
          <Field label="Name" name="name" defaultValue={viewer.name} maxLength={100} autoComplete="nickname" required />
          <Field label="Picture" name="picture" type="url" placeholder="https://" defaultValue={pictureLink} />
        </Form>
        <button type="button" className="button" onClick={() => signOut.run({}).then(leave)}>
          Sign out
        </button>
        <ConfirmButton
          label="Delete account"
          question="Delete your account?"
          consequence="Your follows, likes, tags, comments, pins and playlists go with it, and cannot be brought back."
          onConfirm={() => deleteAccount.run({}).then(leave)}
        />
        <ProblemNote problem={signOut.problem ?? deleteAccount.problem} />
      </Section>
    </div>
  );
}
