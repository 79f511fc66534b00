import './playlists.css';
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
import { concerns } from '../api/outcome.ts';
import { useAction } from '../api/use-action.ts';
import type { QueryState } from '../api/use-page-query.ts';
import {
  MovePlaylistEntryDocument,
  type PlaylistEntriesFragment,
  RemoveFromPlaylistDocument,
} from '../generated/graphql.ts';
import { MissingSongRow, SongRow } from '../music/SongRow.tsx';
import type { TrackList } from '../player/queue.ts';
import { toastProblem } from '../ui/Toast.tsx';

type Entry = NonNullable<PlaylistEntriesFragment['entries']>[number];

const nameOf = (entry: Entry | undefined): string => entry?.song?.name ?? 'the missing song';

interface EntryRowProps {
  entry: Entry;
  list: TrackList;
  isOwner: boolean;
  isGone: boolean;
}

function EntryRow({ entry, list, isOwner, isGone }: EntryRowProps): ReactNode {
  const { id, song } = entry;
  const remove = useAction(RemoveFromPlaylistDocument, toastProblem('The song was not removed'));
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
      <button
        type="button"
        className="icon-button"
        aria-label={`Remove ${nameOf(entry)}`}
        onClick={() => remove.run({ entryId: id })}
      >
        <X />
      </button>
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

interface PlaylistEntriesProps {
  query: QueryState;
  playlistId: string;
  entries: readonly Entry[];
  list: TrackList;
  isOwner: boolean;
}

export function PlaylistEntries({ query, playlistId, entries, list, isOwner }: PlaylistEntriesProps): ReactNode {
  const move = useAction(MovePlaylistEntryDocument, toastProblem('The new order was not saved'));
  const sensors = useSensors(
    useSensor(PointerSensor),
    useSensor(KeyboardSensor, { coordinateGetter: sortableKeyboardCoordinates }),
  );
  const ids = entries.map(({ id }) => id);
  // Entries move, so an error's index may no longer be theirs: while any song has failed, none is called gone.
  const isCertain =
    !query.isLoading &&
    !query.errors.some((error) => error.path?.at(-1) !== 'isLiked' && concerns(error, ['playlist', 'entries']));

  const drop = ({ active, over }: DragEndEvent): void => {
    if (!over || over.id === active.id) return;
    const entryId = String(active.id);
    const position = ids.indexOf(String(over.id));
    const order = arrayMove(ids, ids.indexOf(entryId), position).map(
      (id) => ({ __typename: 'PlaylistEntry', id }) as const,
    );
    const expected = { __typename: 'Playlist', id: playlistId, size: order.length, entries: order } as const;
    move.run({ entryId, position }, { optimisticResponse: { movePlaylistEntry: expected } });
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
            <EntryRow key={entry.id} entry={entry} list={list} isOwner={isOwner} isGone={isCertain} />
          ))}
        </ol>
      </SortableContext>
    </DndContext>
  );
}
