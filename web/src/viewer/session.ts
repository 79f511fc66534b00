import { stored } from '../browser/stored.ts';

const otherTabs = new BroadcastChannel('backline:session');

/** The cookie cannot be read, so pages go by this until the server has said who is signed in. */
export const signedInHint = {
  get: (): boolean => stored.get('signed-in') === 'yes',
  set: (isSignedIn: boolean): void => stored.set('signed-in', isSignedIn ? 'yes' : ''),
};

/**
 * Follows signing in or out. Loading a page afresh leaves no trace of the link's token, of what the cache held for
 * the last viewer, or of the socket that was opened with their cookie.
 */
export function changeSession(isSignedIn: boolean, nextPath: string): void {
  signedInHint.set(isSignedIn);
  if (!isSignedIn) stored.clear('draft:');
  otherTabs.postMessage('changed');
  location.replace(nextPath);
}

export function onSessionChangeElsewhere(listener: () => void): () => void {
  otherTabs.addEventListener('message', listener);
  return () => otherTabs.removeEventListener('message', listener);
}
