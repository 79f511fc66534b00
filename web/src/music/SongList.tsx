import type { ReactNode } from 'react';
import type { SongRowFragment } from '../generated/graphql.ts';
import type { TrackList } from '../player/queue.ts';
import { ShowMore } from '../ui/ShowMore.tsx';
import type { Limit } from '../ui/use-limit.ts';
import { SongRow } from './SongRow.tsx';

interface SongListProps {
  list: Omit<TrackList, 'tracks'> & { tracks: readonly SongRowFragment[] };
  limit?: Limit;
  isRanked?: boolean;
  hasTwoColumns?: boolean;
}

export function SongList({ list, limit, isRanked, hasTwoColumns }: SongListProps): ReactNode {
  return (
    <>
      <ol className={hasTwoColumns ? 'song-list two-columns' : 'song-list'}>
        {list.tracks.slice(0, limit?.shown).map((song, index) => (
          <SongRow key={song.id} song={song} list={list} lead={isRanked && index + 1} />
        ))}
      </ol>
      {limit && <ShowMore limit={limit} count={list.tracks.length} />}
    </>
  );
}
