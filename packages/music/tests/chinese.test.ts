import { Converter } from 'opencc-js/t2cn';
import { expect, it } from 'vitest';
import { comparableName, foldChinese, foldName, otherChineseSpellings } from '../src/index.ts';

it.each([
  ['燈下的飛蛾', '灯下的飞蛾'],
  ['頭髮 (Live)', '头发 - LIVE'],
  ['為什麼', '为什么'],
  ['臺北的夜裏', '台北的夜裡'],
  ['看著我', '看着我'],
])('takes %s for %s', (one, other) => expect(comparableName(one)).toBe(comparableName(other)));

it('tells other words apart', () => expect(comparableName('燈下')).not.toBe(comparableName('燈上')));

it.each(['t', 'tw', 'hk'])('folds each character like what OpenCC makes of it, from %s', (from) => {
  const simplify = Converter({ from, to: 'cn' });
  const characters = Array.from({ length: 0x5200 }, (_, index) => String.fromCodePoint(0x4e00 + index));
  expect(characters.filter((each) => foldChinese(each) !== foldChinese(simplify(each)))).toEqual([]);
});

it('leaves foldName as it was released, since event ids are made from it', () => {
  expect(foldName('臺北小巨蛋')).toBe('臺北小巨蛋');
});

it.each([
  ['燈下的飛蛾', ['灯下的飞蛾']],
  ['灯下的飞蛾 (Live)', ['燈下的飛蛾 (Live)']],
  ['头发里发光', ['頭髮裡發光']],
  ['灯下的飛蛾', ['灯下的飞蛾', '燈下的飛蛾']],
  ['人', []],
  ['Moth', []],
])('spells %s otherwise as %j', (text, others) => expect(otherChineseSpellings(text)).toEqual(others));
