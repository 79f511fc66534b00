import type { ReactNode } from 'react';
import { useSearchParams } from 'wouter';
import { usePageQuery } from '../api/use-page-query.ts';
import { site } from '../browser/site.ts';
import {
  AddPinDocument,
  type PinCardFragment,
  PinSubjectDocument,
  type PinSubjectQuery,
} from '../generated/graphql.ts';
import { Field, Form } from '../ui/Form.tsx';
import { joinFacts } from '../ui/format.ts';
import { SignedIn } from '../ui/SignedIn.tsx';

const LINK = { type: 'url', placeholder: 'https://', maxLength: 2048, required: true };

interface PinFormProps {
  onAdded(pin: PinCardFragment): void;
}

function PinFields({ song, onAdded }: PinFormProps & { song?: PinSubjectQuery['song'] | undefined }): ReactNode {
  const hint = joinFacts(
    [
      song?.artwork && 'Leave it blank to use the song’s artwork.',
      site.sampleDataOrigin && 'With sample data, pictures on other sites are not loaded.',
    ],
    ' ',
  );
  return (
    <Form
      submitLabel="Pin it"
      mutation={AddPinDocument}
      values={{ title: song?.name ?? '', link: song?.url ?? '', image: '' }}
      variables={({ image, ...pin }) => ({ pin: { ...pin, image: image || (song?.artwork ?? ''), songId: song?.id } })}
      onDone={onAdded}
    >
      {song && <p className="muted">About “{song.name}”</p>}
      <Field label="Title" name="title" maxLength={200} autoComplete="off" required />
      <Field label="Link" name="link" {...LINK} />
      <Field label="Picture" name="image" hint={hint} {...LINK} required={!song?.artwork} />
    </Form>
  );
}

function SongPinFields({ id, onAdded }: PinFormProps & { id: string }): ReactNode {
  return <PinFields song={usePageQuery(PinSubjectDocument, { id }).data?.song} onAdded={onAdded} />;
}

/** With `?song=ID` in the address, the form starts filled in for that song. */
export function PinForm({ onAdded }: PinFormProps): ReactNode {
  const [parameters, setParameters] = useSearchParams();
  const id = parameters.get('song');
  const addAndLeaveSong = (pin: PinCardFragment): void => {
    onAdded(pin);
    setParameters({}, { replace: true });
  };
  return (
    <SignedIn reason="Sign in to pin a link with a picture.">
      {id ? <SongPinFields key={id} id={id} onAdded={addAndLeaveSong} /> : <PinFields onAdded={onAdded} />}
    </SignedIn>
  );
}
