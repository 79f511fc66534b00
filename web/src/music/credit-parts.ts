const JOINER = /\s*[,、・]\s*|\s+(?:[&+×x/]|and|with|vs\.?|feat\.?|featuring)\s+/i;
const EDGES = new RegExp(`^(${JOINER.source})?(.*?)(${JOINER.source})?$`, 'is');

export interface CreditPart {
  text: string;
  /** A joiner has none. */
  role?: 'artist' | 'other';
}

export const mayBeJoint = (credit: string): boolean => JOINER.test(credit);

/** What stands beside the artist is left in one piece, since "Salt & Iron" may be one act or two. */
function othersIn(text: string): CreditPart[] {
  const [, before = '', others = '', after = ''] = text.match(EDGES) ?? [];
  return [{ text: before }, { text: others, role: 'other' }, { text: after }];
}

/** A credit, split around the one artist whom the store files the work under. */
export function creditParts(credit: string, artistName: string): CreditPart[] {
  const literal = artistName.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const [, before, name, after = ''] =
    credit.match(new RegExp(`^(|.*?(?:${JOINER.source}))(${literal})(|(?:${JOINER.source}).*)$`, 'is')) ?? [];
  const parts: CreditPart[] = name
    ? [...othersIn(before ?? ''), { text: name, role: 'artist' }, ...othersIn(after)]
    : [{ text: credit, role: 'other' }, { text: ' · ' }, { text: artistName, role: 'artist' }];
  return parts.filter(({ text }) => text);
}
