import { comparableName } from '@backline/music';

/** Singular articles outside English are left alone: La Roux is not Roux. */
const ARTICLE = /^(?:the|los|las|les|die) (?=\S)|, the$/i;
const JOINER = / (?:and|&|\+) (?:the (?=\S))?/gi;

/** A name without the words that sources add or drop at will: "Mashing Gourds" for "The Mashing Gourds". */
export function bareName(name: string): string {
  return name.replace(ARTICLE, '').replace(JOINER, ' ');
}

/** Equal for spellings of one act's name, whatever their article, spacing, punctuation or word for "and". */
export function actKey(name: string): string {
  return bareName(comparableName(name.replace(/, the$/i, ''))).replaceAll(' ', '');
}

/** Whether the text has the name in it, as whole words. */
export function mentions(text: string, name: string): boolean {
  const words = (given: string): string => ` ${bareName(comparableName(given))} `;
  return words(text).includes(words(name));
}
