import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { LyricsDocument, type LyricsProvider } from '../generated/graphql.ts';
import { ExternalLink } from '../ui/ExternalLink.tsx';
import { Part } from '../ui/Part.tsx';
import { Section } from '../ui/Section.tsx';

const CREDITS: Record<LyricsProvider, ReactNode> = {
  LRCLIB: <ExternalLink href="https://lrclib.net/">LRCLIB</ExternalLink>,
  LYRICS_OVH: <ExternalLink href="https://lyrics.ovh/">lyrics.ovh</ExternalLink>,
};

export function Lyrics({ songId }: { songId: string }): ReactNode {
  const variables = { id: songId };
  const query = useQuery(LyricsDocument, { variables });
  return (
    <Section title="Lyrics" operation={{ query: LyricsDocument, variables }}>
      <Part what="lyrics" query={query} value={query.data?.song?.lyricsDetail} empty="No lyrics were found.">
        {({ text, instrumental, provider }) => (
          <>
            {instrumental ? <p className="empty">This one is an instrumental.</p> : <p className="lyrics">{text}</p>}
            <p className="credit">From {CREDITS[provider]}</p>
          </>
        )}
      </Part>
    </Section>
  );
}
