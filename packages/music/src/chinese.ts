import { createRequire } from 'node:module';
import { ConverterFactory } from 'opencc-js/core';

type Pair = [from: string, to: string];

const HAN = /\p{sc=Han}/u;
const EACH_HAN = /\p{sc=Han}/gu;

const require = createRequire(import.meta.url);
const dictionaries = new Map<string, Pair[]>();

/** One of OpenCC's, read on first use. Its ready-made converters would build a tree of 50,000 phrases at start. */
function dictionary(name: string): Pair[] {
  const pairs =
    dictionaries.get(name) ??
    (require(`opencc-js/dict/${name}`) as { default: string }).default
      .split('|')
      .map((pair) => pair.split(' ') as Pair);
  dictionaries.set(name, pairs);
  return pairs;
}

/** Each character that has other forms points towards the one that stands for them all. */
let forms: Map<string, string> | undefined;

function commonForm(character: string): string {
  const next = forms?.get(character);
  return next ? commonForm(next) : character;
}

function linkForms(): void {
  forms = new Map();
  const regional = ['TWVariantsRev', 'HKVariantsRev'].flatMap(dictionary).map(([from, to]): Pair => [to, from]);
  for (const pair of [...regional, ...dictionary('TSCharacters')]) {
    const [from, to] = pair.map(commonForm) as Pair;
    if (from !== to) forms.set(from, to);
  }
}

/**
 * Equal for texts that differ only in traditional and simplified characters. It goes a character at a time, so a part
 * of a text folds as it does in the whole. For comparing, not for showing.
 */
export function foldChinese(text: string): string {
  if (!HAN.test(text)) return text;
  if (!forms) linkForms();
  return text.replace(EACH_HAN, commonForm);
}

/** Applies each group of dictionaries in turn, reading only the entries that the text can use. */
function convert(text: string, ...groups: string[][]): string {
  const usable = (names: string[], within: string): Pair[][] =>
    names.map((name) => dictionary(name).filter(([from]) => within.includes(from)));
  return groups.reduce((sofar, names) => ConverterFactory(usable(names, sofar))(sofar), text);
}

/** The text in simplified and in traditional characters, where those differ from it: for a source that matches exactly. */
export function otherChineseSpellings(text: string): string[] {
  if (!HAN.test(text)) return [];
  const simplified = convert(text, ['TWVariantsRevPhrases', 'TWVariantsRev'], ['TSPhrases', 'TSCharacters']);
  const traditional = convert(text, ['STPhrases', 'STCharacters'], ['TWVariantsPhrases', 'TWVariants']);
  return [...new Set([simplified, traditional])].filter((spelling) => spelling !== text);
}
