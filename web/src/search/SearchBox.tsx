import './SearchBox.css';
import { Search } from 'lucide-react';
import { type ReactNode, type SubmitEvent, useEffect, useState } from 'react';
import { useLocation, useSearchParams } from 'wouter';

export function searchPath(text: string, kind?: string | null): string {
  return `/search?${new URLSearchParams(kind ? { q: text, kind } : { q: text })}`;
}

/** Searches on Enter and not while typing: iTunes allows the whole server about 20 calls a minute. */
export function SearchBox(): ReactNode {
  const [, navigate] = useLocation();
  const [parameters] = useSearchParams();
  const current = parameters.get('q') ?? '';
  const [text, setText] = useState(current);
  useEffect(() => setText(current), [current]);

  const submit = (event: SubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    if (text.trim()) navigate(searchPath(text.trim(), parameters.get('kind')));
  };
  return (
    <search>
      <form className="search-box" onSubmit={submit}>
        <input
          type="search"
          name="q"
          aria-label="Search for music"
          placeholder="Artist, song or album"
          value={text}
          onChange={({ target }) => setText(target.value)}
          autoComplete="off"
          required
        />
        <button type="submit" aria-label="Search">
          <Search />
        </button>
      </form>
    </search>
  );
}
