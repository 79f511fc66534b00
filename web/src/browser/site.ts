export const ENDPOINT = '/graphql';
export const SOCKET_ENDPOINT = `${location.origin.replace(/^http/, 'ws')}${ENDPOINT}`;

const { sampleDataOrigin, ide, safelist } = document.documentElement.dataset;

/** What the gateway says of itself, in attributes of <html>. */
export const site = {
  /** Set under `--offline`: the one other origin that pictures and sound may come from. */
  sampleDataOrigin,
  /** Under a safelist the IDE may be served, but it cannot read the schema or run an edited query. */
  hasIde: ide !== 'off' && safelist !== 'on',
};

/** Whether the Content-Security-Policy lets the page load this picture or clip. */
export function mayLoad(url: string): boolean {
  return !sampleDataOrigin || url.startsWith('data:') || url.startsWith(`${sampleDataOrigin}/`);
}
