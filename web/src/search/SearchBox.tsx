import './search.css';
import { Search } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, type SubmitEvent, useEffect, useId, useState } from 'react';
import { useLocation, useSearchParams } from 'wouter';
import { itemPath, searchPath } from '../music/paths.ts';
import { Artwork } from '../ui/Artwork.tsx';
import { joinFacts } from '../ui/format.ts';
import { type Suggestion, useSuggestions } from './use-suggestions.ts';

function SuggestionText({ item }: { item: Suggestion }): ReactNode {
  const isArtist = item.__typename === 'Artist';
  return (
    <>
      <Artwork src={isArtist ? null : item.thumbnail} name={item.name} isRound={isArtist} />
      <span className="row-text">
        <span className="title">{item.name}</span>
        <span className="muted">{joinFacts([item.__typename, !isArtist && item.credit])}</span>
      </span>
    </>
  );
}

/** Suggests while typing, and searches only on Enter: iTunes allows the whole server about 20 calls a minute. */
export function SearchBox(): ReactNode {
  const [, navigate] = useLocation();
  const current = useSearchParams()[0].get('q') ?? '';
  const [text, setText] = useState(current);
  const [isOpen, setOpen] = useState(false);
  const [activeId, setActiveId] = useState<string>();
  const listId = useId();
  useEffect(() => setText(current), [current]);

  const suggestions = useSuggestions(isOpen ? text.trim() : '');
  const active = suggestions.find(({ id }) => id === activeId);
  const close = (): void => {
    setOpen(false);
    setActiveId(undefined);
  };
  const choose = (item: Suggestion): void => {
    close();
    setText('');
    navigate(itemPath(item));
  };
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    close();
    if (text.trim()) navigate(searchPath(text.trim()));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    // While an input method composes a word, these keys are its own.
    if (event.nativeEvent.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      const stops = [undefined, ...suggestions];
      setOpen(true);
      setActiveId(stops.at((stops.indexOf(active) + step) % stops.length)?.id);
    } else if (event.key === 'Enter' && active) choose(active);
    else if (event.key === 'Escape' && suggestions.length > 0) close();
    else return;
    event.preventDefault();
  };

  return (
    // biome-ignore lint/a11y/useSemanticElements: Safari 16 has no <search>.
    <div className="search" role="search">
      <form className="search-box" onSubmit={submit}>
        <input
          type="search"
          name="q"
          role="combobox"
          aria-label="Search for music"
          aria-autocomplete="list"
          aria-controls={listId}
          aria-expanded={suggestions.length > 0}
          aria-activedescendant={active && `${listId}-${active.id}`}
          placeholder="Artist, song or album"
          value={text}
          onChange={({ target }) => {
            setText(target.value);
            setOpen(true);
            setActiveId(undefined);
          }}
          onKeyDown={onKeyDown}
          onBlur={close}
          autoComplete="off"
          required
        />
        <button type="submit" aria-label="Search">
          <Search />
        </button>
        <div
          id={listId}
          className="suggestions"
          role="listbox"
          aria-label="Suggestions"
          hidden={suggestions.length === 0}
        >
          {suggestions.map((item) => (
            // biome-ignore lint/a11y/useKeyWithClickEvents: the focus stays in the box, which handles the keys.
            <div
              key={item.id}
              id={`${listId}-${item.id}`}
              className="row option"
              role="option"
              tabIndex={-1}
              aria-selected={item === active}
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => choose(item)}
            >
              <SuggestionText item={item} />
            </div>
          ))}
        </div>
      </form>
    </div>
  );
}
