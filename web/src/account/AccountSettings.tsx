import type { ReactNode } from 'react';
import {
  type BylineFragment,
  DeleteAccountDocument,
  SignOutDocument,
  UpdateProfileDocument,
} from '../generated/graphql.ts';
import { act } from '../ui/act.ts';
import { DownloadButton } from '../ui/DownloadButton.tsx';
import { EditForm, Field } from '../ui/Form.tsx';
import { RemoveButton } from '../ui/RemoveButton.tsx';
import { Section } from '../ui/Section.tsx';
import { changeSession } from '../viewer/session.ts';
import { ownData } from './own-data.ts';

const leave = (): void => changeSession(false, '/');

async function signOut(): Promise<void> {
  if ((await act('You are still signed in', SignOutDocument, {})) !== undefined) leave();
}

export function AccountSettings({ viewer }: { viewer: BylineFragment }): ReactNode {
  // The picture that an account starts with is a data: URL, which is no link to edit.
  const saved = { name: viewer.name, picture: viewer.avatarURL?.startsWith('http') ? viewer.avatarURL : '' };
  return (
    <div className="panel">
      <Section title="Account">
        <EditForm
          mutation={UpdateProfileDocument}
          saved={saved}
          variables={({ name, picture }) => ({ profile: { name, avatarURL: picture === '' ? null : picture } })}
        >
          <Field label="Name" name="name" maxLength={100} autoComplete="nickname" required />
          <Field label="Picture" name="picture" type="url" placeholder="https://" />
        </EditForm>
        <DownloadButton label="Download your data" fileName="backline.json" type="application/json" pieces={ownData} />
        <button type="button" className="button" onClick={signOut}>
          Sign out
        </button>
        <RemoveButton
          label="Delete your account"
          consequence="Your follows, likes, tags, comments, pins and playlists go with it, and cannot be brought back."
          mutation={DeleteAccountDocument}
          variables={{}}
          onRemoved={leave}
        />
      </Section>
    </div>
  );
}
