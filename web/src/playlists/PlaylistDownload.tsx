import type { ReactNode } from 'react';
import { nodesOf, sourceFor } from '../api/connections.ts';
import { type Reading, readPages } from '../api/read-pages.ts';
import { fileNameFor } from '../browser/download.ts';
import { PlaylistRowsDocument } from '../generated/graphql.ts';
import { DownloadButton } from '../ui/DownloadButton.tsx';
import { BYTE_ORDER_MARK, csvLine } from './csv.ts';

async function* lines(id: string, reading: Reading): AsyncGenerator<string> {
  yield BYTE_ORDER_MARK + csvLine(['Position', 'Title', 'Artist', 'Album', 'Seconds', 'Song id', 'Link']);
  const source = sourceFor(PlaylistRowsDocument, { id }, ({ playlist }) => playlist?.entryFeed);
  let position = 0;
  for await (const edges of readPages(source, reading)) {
    for (const { songId, song } of nodesOf(edges)) {
      position += 1;
      const seconds = song?.durationMs && Math.round(song.durationMs / 1000);
      yield csvLine([position, song?.name, song?.credit, song?.album, seconds, Number(songId) || songId, song?.url]);
    }
  }
}

export function PlaylistDownload({ id, title }: { id: string; title: string }): ReactNode {
  return (
    <DownloadButton
      label="Download as CSV"
      fileName={`${fileNameFor(title, 'playlist')}.csv`}
      type="text/csv;charset=utf-8"
      pieces={(reading) => lines(id, reading)}
    />
  );
}
