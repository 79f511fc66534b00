import { existsSync, globSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';

const root = fileURLToPath(new URL('..', import.meta.url));
// Not `git ls-files`, as the tests also run in a copy that is no repository.
const isInstalledOrBuilt = (path) => /^(node_modules|dist|refs)$/.test(basename(path));
const pages = globSync(['**/*.md', '{.github,.ci}/**/*.md'], { cwd: root, exclude: isInstalledOrBuilt });

const proseOf = (page) => readFileSync(join(root, page), 'utf8').replace(/^ *```.*?^ *```/gms, '');

const linksOf = (page) =>
  [...proseOf(page).matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
    page,
    target: path ? join(dirname(page), path) : page,
    anchor,
  }));

/** As GitHub names headings. A repeated one gets a number. */
function anchorsOf(page) {
  const slugs = [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/\]\(.*?\)|[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier ? `${slug}-${earlier}` : slug;
  });
}

const links = pages.flatMap(linksOf);

it('has no link to a missing file', () => {
  expect(links.filter(({ target }) => !existsSync(join(root, target)))).toEqual([]);
});

it('has no link to a missing heading', () => {
  const anchors = new Map(pages.map((page) => [page, anchorsOf(page)]));
  const toHeadings = links.filter(({ target, anchor }) => anchor !== undefined && anchors.has(target));
  expect(toHeadings).not.toEqual([]);
  expect(toHeadings.filter(({ target, anchor }) => !anchors.get(target).includes(anchor))).toEqual([]);
});

it('links every page of the manual from the README', () => {
  const targets = linksOf('README.md').map(({ target }) => target);
  expect(pages.filter((page) => page.startsWith('docs') && !targets.includes(page))).toEqual([]);
});
