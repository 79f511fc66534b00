/** The link, if it is a well-formed http or https one. */
export function webAddress(link: string | null | undefined): URL | undefined {
  try {
    const url = new URL(link ?? '');
    return /^https?:$/.test(url.protocol) ? url : undefined;
  } catch {
    return undefined;
  }
}
