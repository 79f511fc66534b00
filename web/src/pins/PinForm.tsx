import { skipToken, useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useSearchParams } from 'wouter';
import { useAction } from '../api/use-action.ts';
import { site } from '../browser/site.ts';
import { AddPinDocument, type PinCardFragment, PinSubjectDocument } from '../generated/graphql.ts';
import { Field, Form } from '../ui/Form.tsx';
import { joinFacts } from '../ui/format.ts';
import { SignedIn } from '../ui/SignedIn.tsx';

const LINK = { type: 'url', placeholder: 'https://', maxLength: 2048, required: true };

/** With `?song=ID` in the address, the form starts filled in for that song. */
export function PinForm({ onAdded }: { onAdded(pin: PinCardFragment): void }): ReactNode {
  const [parameters, setParameters] = useSearchParams();
  const id = parameters.get('song');
  const subject = useQuery(PinSubjectDocument, id ? { variables: { id } } : skipToken);
  const song = id ? subject.data?.song : undefined;
  const addPin = useAction(AddPinDocument);

  const submit = async (field: (name: string) => string): Promise<boolean> => {
    const pin = await addPin.run({
      pin: {
        title: field('title'),
        link: field('link'),
        image: field('image') || (song?.artwork ?? ''),
        songId: song?.id,
      },
    });
    if (!pin) return false;
    onAdded(pin);
    if (id) setParameters({}, { replace: true });
    return true;
  };
  return (
    <SignedIn reason="Sign in to pin a link with a picture.">
      <Form key={song?.id} submitLabel="Pin it" action={addPin} onSubmit={submit}>
        {song && <p className="muted">About “{song.name}”</p>}
        <Field label="Title" name="title" defaultValue={song?.name} maxLength={200} autoComplete="off" required />
        <Field label="Link" name="link" defaultValue={song?.url ?? undefined} {...LINK} />
        <Field
          label="Picture"
          name="image"
          hint={joinFacts(
            [
              song?.artwork && 'Leave it blank to use the song’s artwork.',
              site.sampleDataOrigin && 'With sample data, pictures on other sites are not loaded.',
            ],
            ' ',
          )}
          {...LINK}
          required={!song?.artwork}
        />
      </Form>
    </SignedIn>
  );
}
