export const ENDPOINT = '/graphql';
export const SOCKET_ENDPOINT = `${location.origin.replace(/^http/, 'ws')}${ENDPOINT}`;

const { sampleDataOrigin, ide } = document.documentElement.dataset;

/** What the gateway says of itself, in attributes of <html>. */
export const site = {
  /** Set under `--offline`: the one other origin that pictures and sound may come from. */
  sampleDataOrigin,
  hasIde: ide !== 'off',
};

/** Whether the Content-Security-Policy lets the page load this picture or clip. */
export function mayLoad(url: string): boolean {
  return !sampleDataOrigin || url.startsWith('data:') || url.startsWith(`${sampleDataOrigin}/`);
}
