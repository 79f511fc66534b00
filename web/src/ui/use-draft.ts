import { useState } from 'react';
import { stored } from '../browser/stored.ts';

export type FormValues = Record<string, string | boolean>;

function read(slot: string): FormValues {
  try {
    return { ...JSON.parse(stored.get(slot) ?? '{}') };
  } catch {
    return {};
  }
}

/**
 * What has been changed in a form and not yet saved. Its text outlives the page, and so a sign-in that ends. A tick
 * does not, as one left over from last week would be easy to miss.
 */
export function useDraft(name: string): [FormValues, (edits: FormValues) => void] {
  const slot = `draft:${name}`;
  const [draft, setDraft] = useState(() => ({ slot, edits: read(slot) }));
  const keep = (edits: FormValues): void => {
    const texts = Object.entries(edits).filter(([, value]) => typeof value === 'string');
    stored.set(slot, texts.length > 0 ? JSON.stringify(Object.fromEntries(texts)) : undefined);
    setDraft({ slot, edits });
  };
  return [draft.slot === slot ? draft.edits : read(slot), keep];
}
