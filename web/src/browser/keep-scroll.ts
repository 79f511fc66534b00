import { focusLandmark } from './keep-focus.ts';

const USER_INPUTS = ['wheel', 'touchstart', 'keydown', 'pointerdown'];
const LONGEST_HOLD_MS = 10_000;

interface EntryState {
  key?: string;
  /** Written on leaving the site or reloading, which empties `positions`. */
  scrollY?: number;
}

const positions = new Map<string, number>();
let currentKey = '';
let hold = new AbortController();

/** A page grows as its parts arrive, so `scroll` is repeated at each change of height until the reader takes over. */
function holdScroll(scroll: () => void): void {
  const started = new AbortController();
  hold = started;
  const observer = new ResizeObserver(scroll);
  observer.observe(document.body);
  started.signal.addEventListener('abort', () => observer.disconnect());
  for (const input of USER_INPUTS) addEventListener(input, () => started.abort(), { signal: started.signal });
  setTimeout(() => started.abort(), LONGEST_HOLD_MS);
}

function scrollToFragment(): void {
  const target = document.getElementById(location.hash.slice(1));
  target?.scrollIntoView();
  focusLandmark(target);
}

function enter(): void {
  hold.abort();
  const state: EntryState = history.state ?? {};
  positions.set(currentKey, scrollY);
  currentKey = state.key ?? Math.random().toString(36).slice(2);
  if (!state.key) history.replaceState({ key: currentKey }, '');

  const position = positions.get(currentKey) ?? state.scrollY;
  if (position !== undefined) holdScroll(() => scrollTo(0, position));
  else if (location.hash) holdScroll(scrollToFragment);
  else scrollTo(0, 0);
}

/**
 * Starts a new page at its top or its `#fragment`, and returns to where the reader was on Back. The browser cannot:
 * it tries once, while the page is still too short.
 */
export function keepScroll(): void {
  history.scrollRestoration = 'manual';
  enter();
  // wouter raises `pushState` and `replaceState` for the links that it follows.
  addEventListener('pushState', enter);
  addEventListener('popstate', enter);
  addEventListener('replaceState', () => history.state?.key || history.replaceState({ key: currentKey }, ''));
  addEventListener('beforeunload', () => history.replaceState({ key: currentKey, scrollY }, ''));
}
