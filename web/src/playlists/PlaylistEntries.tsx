import './playlists.css';
import type { ApolloCache } from '@apollo/client';
import { useApolloClient } from '@apollo/client/react';
import {
  type Announcements,
  closestCenter,
  DndContext,
  type DragEndEvent,
  KeyboardSensor,
  PointerSensor,
  useSensor,
  useSensors,
} from '@dnd-kit/core';
import {
  arrayMove,
  SortableContext,
  sortableKeyboardCoordinates,
  useSortable,
  verticalListSortingStrategy,
} from '@dnd-kit/sortable';
import { GripVertical, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { forget } from '../api/cache.ts';
import type { StoredFeed } from '../api/joined-pages.ts';
import {
  type EntryFragment as Entry,
  MovePlaylistEntryDocument,
  RemoveFromPlaylistDocument,
} from '../generated/graphql.ts';
import { MissingSongRow, SongRow } from '../music/SongRow.tsx';
import type { TrackList } from '../player/queue.ts';
import { act } from '../ui/act.ts';
import { RemoveButton } from '../ui/RemoveButton.tsx';

const nameOf = (entry: Entry | undefined): string => entry?.song?.name ?? 'the missing song';

interface EntryRowProps {
  entry: Entry;
  list: TrackList;
  isOwner: boolean;
  isGone: boolean;
}

function EntryRow({ entry, list, isOwner, isGone }: EntryRowProps): ReactNode {
  const { id, song } = entry;
  const { cache } = useApolloClient();
  const { attributes, listeners, setNodeRef, setActivatorNodeRef, transform, transition, isDragging } = useSortable({
    id,
  });
  const row = {
    ref: setNodeRef,
    style: { transform: transform ? `translateY(${transform.y}px)` : undefined, transition },
    lead: isOwner && (
      <button
        type="button"
        ref={setActivatorNodeRef}
        className={isDragging ? 'icon-button handle dragging' : 'icon-button handle'}
        aria-label={`Move ${nameOf(entry)}`}
        {...attributes}
        {...listeners}
      >
        <GripVertical />
      </button>
    ),
    children: isOwner && (
      <RemoveButton
        label={`Remove ${nameOf(entry)}`}
        icon={X}
        consequence="It is taken out of this playlist."
        confirmLabel="Remove"
        mutation={RemoveFromPlaylistDocument}
        variables={{ entryId: id }}
        onRemoved={() => forget(cache, entry)}
      />
    ),
  };
  return song ? (
    <SongRow song={{ ...song, entryId: id }} list={list} {...row} />
  ) : (
    <MissingSongRow isGone={isGone} {...row} />
  );
}

/** What a screen reader says during a move. The library's own words would read out ids. */
function announcementsFor(entries: readonly Entry[]): Announcements {
  const place = (id: unknown): string =>
    `position ${entries.findIndex((entry) => entry.id === id) + 1} of ${entries.length}`;
  return {
    onDragStart: ({ active }) =>
      `Picked up ${nameOf(entries.find(({ id }) => id === active.id))}, at ${place(active.id)}.`,
    onDragOver: ({ over }) => (over ? `Over ${place(over.id)}.` : undefined),
    onDragEnd: ({ active, over }) => `Dropped at ${place((over ?? active).id)}.`,
    onDragCancel: () => 'The move was cancelled.',
  };
}

/** Moves the entry, and leaves each cursor in its place. */
function moveInCache(cache: ApolloCache, playlistId: string, entryId: string, position: number): void {
  const entry = cache.identify({ __typename: 'PlaylistEntry', id: entryId });
  cache.modify<{ entryFeed: StoredFeed }>({
    id: cache.identify({ __typename: 'Playlist', id: playlistId }),
    fields: {
      entryFeed(stored, { canRead }) {
        const feed = stored as StoredFeed;
        const places = feed.edges.filter(({ node }) => canRead(node));
        const from = places.findIndex(({ node }) => node?.__ref === entry);
        if (from < 0) return feed;
        const moved = arrayMove(places, from, position);
        return {
          ...feed,
          edges: feed.edges.map((edge) => ({ ...edge, node: (moved[places.indexOf(edge)] ?? edge).node })),
        };
      },
    },
  });
}

interface PlaylistEntriesProps {
  playlistId: string;
  entries: readonly Entry[];
  list: TrackList;
  isOwner: boolean;
  isSettled: boolean;
}

export function PlaylistEntries({ playlistId, entries, list, isOwner, isSettled }: PlaylistEntriesProps): ReactNode {
  const sensors = useSensors(
    useSensor(PointerSensor),
    useSensor(KeyboardSensor, { coordinateGetter: sortableKeyboardCoordinates }),
  );
  const ids = entries.map(({ id }) => id);

  const drop = ({ active, over }: DragEndEvent): void => {
    if (!over || over.id === active.id) return;
    const entryId = String(active.id);
    const position = ids.indexOf(String(over.id));
    act(
      'The new order was not saved',
      MovePlaylistEntryDocument,
      { entryId, position },
      {
        optimisticResponse: { movePlaylistEntry: { __typename: 'Playlist', id: playlistId } },
        update: (cache, { data }) => data?.movePlaylistEntry && moveInCache(cache, playlistId, entryId, position),
      },
    );
  };
  return (
    <DndContext
      sensors={sensors}
      collisionDetection={closestCenter}
      accessibility={{ announcements: announcementsFor(entries) }}
      onDragEnd={drop}
    >
      <SortableContext items={ids} strategy={verticalListSortingStrategy}>
        <ol className="song-list">
          {entries.map((entry) => (
            <EntryRow key={entry.id} entry={entry} list={list} isOwner={isOwner} isGone={isSettled} />
          ))}
        </ol>
      </SortableContext>
    </DndContext>
  );
}
