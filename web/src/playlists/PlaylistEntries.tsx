import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAction } from '../api/use-action.ts';
import { type PlaylistEntriesFragment, RemoveFromPlaylistDocument } from '../generated/graphql.ts';
import { SongRow } from '../music/SongRow.tsx';
import { ProblemNote } from '../ui/ProblemNote.tsx';
import { Section } from '../ui/Section.tsx';

interface PlaylistEntriesProps {
  playlist: PlaylistEntriesFragment;
  isOwner: boolean;
}

export function PlaylistEntries({ playlist, isOwner }: PlaylistEntriesProps): ReactNode {
  const removeEntry = useAction(RemoveFromPlaylistDocument);
  const removeButton = (entryId: string, name: string): ReactNode =>
    isOwner && (
      <button
        type="button"
        className="icon-button"
        aria-label={`Remove ${name}`}
        onClick={() => removeEntry.run({ entryId })}
      >
        <X />
      </button>
    );
  return (
    <Section title="Songs">
      <ProblemNote problem={removeEntry.problem} />
      {playlist.size === 0 && <p className="empty">No songs yet.{isOwner && ' Add them from each song’s page.'}</p>}
      <ol className="rows">
        {playlist.entries?.map(({ id, song }) =>
          song ? (
            <SongRow key={id} song={song}>
              {removeButton(id, song.name)}
            </SongRow>
          ) : (
            <li key={id} className="row">
              <span className="row-text muted">This song is not available.</span>
              {removeButton(id, 'the unavailable song')}
            </li>
          ),
        )}
      </ol>
    </Section>
  );
}
