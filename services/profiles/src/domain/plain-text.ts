import { Parser } from 'htmlparser2';

const UNSEEN = new Set(['style', 'script', 'template']);
const BREAKS_WORDS = /^(br|p|div|li|dd|dt|td|th|tr|h\d)$/;

/** What a reader would see of some HTML, on one line. Commons's templates repeat names in hidden elements. */
export function plainText(html: string): string {
  const isHidden: boolean[] = [];
  let text = '';
  new Parser({
    onopentag(name, { style = '', hidden }) {
      isHidden.push(UNSEEN.has(name) || hidden !== undefined || /display\s*:\s*none/i.test(style));
      if (BREAKS_WORDS.test(name)) text += ' ';
    },
    onclosetag(name) {
      isHidden.pop();
      if (BREAKS_WORDS.test(name)) text += ' ';
    },
    ontext(words) {
      if (!isHidden.includes(true)) text += words;
    },
  }).end(html);
  return text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}
