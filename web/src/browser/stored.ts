const PREFIX = 'backline:';

export interface Stored {
  get(name: string): string | undefined;
  /** An empty value is forgotten. */
  set(name: string, value: string | undefined): void;
  /** Forgets everything whose name starts so. */
  clear(start: string): void;
}

/** Nothing here throws. Where storage is blocked or full, a value lasts until the page is left. */
function storedIn(open: () => Storage): Stored {
  const unsaved = new Map<string, string>();
  function attempt<Value>(use: (storage: Storage) => Value): Value | undefined {
    try {
      return use(open());
    } catch {
      return undefined;
    }
  }
  const get: Stored['get'] = (name) =>
    unsaved.get(name) ?? attempt((storage) => storage.getItem(PREFIX + name)) ?? undefined;
  return {
    get,
    set(name, value) {
      unsaved.delete(name);
      attempt((storage) => (value ? storage.setItem(PREFIX + name, value) : storage.removeItem(PREFIX + name)));
      if (value && get(name) !== value) unsaved.set(name, value);
    },
    clear(start) {
      attempt((storage) => {
        for (const key of Object.keys(storage)) if (key.startsWith(PREFIX + start)) storage.removeItem(key);
      });
    },
  };
}

/** What this browser remembers. */
export const stored = storedIn(() => localStorage);
export const storedInTab = storedIn(() => sessionStorage);
