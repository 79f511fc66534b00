export function searchPath(text: string, kind?: string): string {
  return `/search?${new URLSearchParams(kind ? { q: text, kind } : { q: text })}`;
}

const FOLDERS = { Artist: 'artists', Album: 'albums', Song: 'songs' };

export function itemPath({ __typename, id }: { __typename: keyof typeof FOLDERS; id: string }): string {
  return `/${FOLDERS[__typename]}/${id}`;
}
