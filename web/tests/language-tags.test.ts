import { expect, test } from 'vitest';
import { languageOf, regionOf } from '../src/api/language-tags.ts';

test.for([
  ['ja', 'JP', 'ja'],
  ['en-GB', 'GB', 'en'],
  ['pt-BR', 'BR', 'pt'],
  ['zh-TW', 'TW', 'zh-Hant'],
  ['zh', 'CN', 'zh-Hans'],
  ['en-US@posix', undefined, 'en'],
])('a browser set to %s is in %s, and reads %s', ([tag, region, language]) => {
  expect([regionOf(tag), languageOf(tag)]).toEqual([region, language]);
});
