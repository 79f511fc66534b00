import type { ReactNode } from 'react';
import type { PageQuery } from '../api/use-page-query.ts';
import type { LyricsFragment, LyricsProvider } from '../generated/graphql.ts';
import { ExternalLink } from '../ui/ExternalLink.tsx';
import { Loadable } from '../ui/Loadable.tsx';
import { Section } from '../ui/Section.tsx';

const CREDITS: Record<LyricsProvider, ReactNode> = {
  LRCLIB: <ExternalLink href="https://lrclib.net/">LRCLIB</ExternalLink>,
  LYRICS_OVH: <ExternalLink href="https://lyrics.ovh/">lyrics.ovh</ExternalLink>,
};

export function Lyrics({ query, lyrics }: { query: PageQuery; lyrics: LyricsFragment | null | undefined }): ReactNode {
  return (
    <Section title="Lyrics">
      <Loadable
        what="lyrics"
        query={query}
        value={lyrics}
        field={['song', 'lyricsDetail']}
        topic="lyrics"
        empty="No lyrics were found."
      >
        {({ text, instrumental, provider }) => (
          <>
            {instrumental ? <p className="empty">This one is an instrumental.</p> : <p className="lyrics">{text}</p>}
            <p className="credit">From {CREDITS[provider]}</p>
          </>
        )}
      </Loadable>
    </Section>
  );
}
