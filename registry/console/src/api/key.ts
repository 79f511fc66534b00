import { useSyncExternalStore } from 'react';

const ITEM = 'backline:registry-key';
const listeners = new Set<() => void>();

export function storedKey(): string | null {
  return sessionStorage.getItem(ITEM) ?? localStorage.getItem(ITEM);
}

/** Null signs out. A key lasts as long as the tab, unless it is to be remembered. */
export function storeKey(key: string | null, isRemembered = false): void {
  for (const storage of [sessionStorage, localStorage]) storage.removeItem(ITEM);
  if (key !== null) (isRemembered ? localStorage : sessionStorage).setItem(ITEM, key);
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  addEventListener('storage', listener);
  return () => {
    listeners.delete(listener);
    removeEventListener('storage', listener);
  };
}

export function useKey(): string | null {
  return useSyncExternalStore(subscribe, storedKey);
}
