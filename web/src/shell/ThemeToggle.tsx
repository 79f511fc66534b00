import { Moon, Sun } from 'lucide-react';
import { type ReactNode, useLayoutEffect, useState, useSyncExternalStore } from 'react';
import { stored } from '../browser/stored.ts';

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

function onSystemChange(listener: () => void): () => void {
  systemIsDark.addEventListener('change', listener);
  return () => systemIsDark.removeEventListener('change', listener);
}

/** The page follows the system's theme until the reader chooses one. */
export function ThemeToggle(): ReactNode {
  const [chosen, setChosen] = useState(() => stored.get('theme'));
  const prefersDark = useSyncExternalStore(onSystemChange, () => systemIsDark.matches);
  const isDark = chosen ? chosen === 'dark' : prefersDark;
  const other = isDark ? 'light' : 'dark';

  useLayoutEffect(() => {
    if (chosen) document.documentElement.dataset.theme = chosen;
  }, [chosen]);

  const choose = (): void => {
    stored.set('theme', other);
    setChosen(other);
  };
  return (
    <button type="button" className="icon-button" aria-label={`Use the ${other} theme`} onClick={choose}>
      {isDark ? <Sun /> : <Moon />}
    </button>
  );
}
