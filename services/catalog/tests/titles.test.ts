import { expect, it } from 'vitest';
import { versionedTitle } from '../src/clients/itunes-titles.ts';

it.each([
  ['Plum Pancakes', 'Plum Pancakes (Live)', 'Plum Pancakes (Live)'],
  ['Plum Pancakes', 'Plum Pancakes [Mixed]', 'Plum Pancakes [Mixed]'],
  ['Plum Pancakes', 'Plum Pancakes - 2011 Remaster', 'Plum Pancakes - 2011 Remaster'],
  ['Plum (feat. Fig)', 'Plum (feat. Fig) [Mixed]', 'Plum (feat. Fig) [Mixed]'],
  ['Plum (feat. Fig)', 'Plum (Live) [feat. Fig]', 'Plum (Live) [feat. Fig]'],
  ['Plum of Mine', 'Plum Of Mine (Live)', 'Plum of Mine (Live)'],
  ['梅の道', '梅の道（ライブ）', '梅の道（ライブ）'],
  ['!!!', '!!! (Demo)', '!!! (Demo)'],
  ['Plum (Live)', 'Plum (Live)', 'Plum (Live)'],
  ['Plum (Live)', 'Plum', 'Plum (Live)'],
  ['Plum', null, 'Plum'],
  ['Plum Pancakes', 'Another Title', 'Plum Pancakes'],
  ['Plum', 'Plumage', 'Plum'],
  ["Don't Plum", 'Don’t Plum (Live)', "Don't Plum (Live)"],
  ['Café', 'Cafe\u0301 (Live)', 'Café (Live)'],
  ['Plum', 'Plum: Live', 'Plum: Live'],
  ['梅', '梅～Live～', '梅～Live～'],
  ['Plum & Pear', 'Plum and Pear (Live)', 'Plum & Pear (Live)'],
  ['Plum (feat. Bo)', 'Plum (Live)', 'Plum (feat. Bo) (Live)'],
  ['Plum (Live)', 'Plum (Live, 1970)', 'Plum (Live, 1970)'],
])('%j with the censored title %j is %j', (plain, censored, title) => {
  expect(versionedTitle(plain, censored)).toBe(title);
});

it.each([
  ['Damn Plums', 'D**n Plums', 'Damn Plums'],
  ['Damn Plums', 'D**n Plums (Live)', 'Damn Plums (Live)'],
  ['Those Damned', 'Those D**** (Live)', 'Those Damned (Live)'],
  ['Damn, Plums!', '****, Plums! [Remix]', 'Damn, Plums! [Remix]'],
  ['Plum', 'Plum (D**n Good Mix)', 'Plum (Good Mix)'],
  ['Plum', 'Plum (D**n) [Live]', 'Plum [Live]'],
  ['Plum', 'Plum (D**n)', 'Plum'],
  ['Plum', 'Plum (Da*n Mix)', 'Plum (Mix)'],
  ['Damn Plums', 'D#!n Plums (Live)', 'Damn Plums (Live)'],
  ['P*L*U*M', 'P*L*U*M (From "F*I*G")', 'P*L*U*M (From "F*I*G")'],
])('no word is starred out: %j and %j make %j', (plain, censored, title) => {
  expect(versionedTitle(plain, censored)).toBe(title);
});
