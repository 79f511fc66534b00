/// <reference path="./opencc.d.ts" />
import { ConverterFactory } from 'opencc-js/core';
import HKVariantsRev from 'opencc-js/dict/HKVariantsRev';
import STCharacters from 'opencc-js/dict/STCharacters';
import STPhrases from 'opencc-js/dict/STPhrases';
import TSCharacters from 'opencc-js/dict/TSCharacters';
import TSPhrases from 'opencc-js/dict/TSPhrases';
import TWVariants from 'opencc-js/dict/TWVariants';
import TWVariantsPhrases from 'opencc-js/dict/TWVariantsPhrases';
import TWVariantsRev from 'opencc-js/dict/TWVariantsRev';
import TWVariantsRevPhrases from 'opencc-js/dict/TWVariantsRevPhrases';

type Pair = [from: string, to: string];

const HAN = /\p{sc=Han}/u;
const EACH_HAN = /\p{sc=Han}/gu;

const parsed = new Map<string, Pair[]>();

/** A dictionary is parsed on first use. OpenCC's ready-made converters would build a tree of 50,000 phrases at start. */
function pairsOf(dictionary: string): Pair[] {
  const pairs = parsed.get(dictionary) ?? dictionary.split('|').map((pair) => pair.split(' ') as Pair);
  parsed.set(dictionary, pairs);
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
  const regional = [TWVariantsRev, HKVariantsRev].flatMap(pairsOf).map(([from, to]): Pair => [to, from]);
  for (const pair of [...regional, ...pairsOf(TSCharacters)]) {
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
  const usable = (group: string[], within: string): Pair[][] =>
    group.map((dictionary) => pairsOf(dictionary).filter(([from]) => within.includes(from)));
  return groups.reduce((sofar, group) => ConverterFactory(usable(group, sofar))(sofar), text);
}

/** The text in simplified and in traditional characters, where those differ from it: for a source that matches exactly. */
export function otherChineseSpellings(text: string): string[] {
  if (!HAN.test(text)) return [];
  const simplified = convert(text, [TWVariantsRevPhrases, TWVariantsRev], [TSPhrases, TSCharacters]);
  const traditional = convert(text, [STPhrases, STCharacters], [TWVariantsPhrases, TWVariants]);
  return [...new Set([simplified, traditional])].filter((spelling) => spelling !== text);
}
