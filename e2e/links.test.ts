import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';

const root = fileURLToPath(new URL('..', import.meta.url));
const pages = globSync(['*.md', 'docs/*.md', '{gateway,web,services/*,packages/*}/README.md'], { cwd: root });
const linksOf = (page) =>
  [...readFileSync(join(root, page), 'utf8').matchAll(/\]\((?!\w+:)([^)#]+)/g)].map(([, to]) =>
    join(dirname(page), to),
  );

it('has no dead link in the manual', () => {
  const links = pages.flatMap((page) => linksOf(page).map((target) => ({ page, target })));
  expect(links.filter(({ target }) => !existsSync(join(root, target)))).toEqual([]);
});

it('links every page of the manual from the README', () => {
  expect(linksOf('README.md')).toEqual(expect.arrayContaining(pages.filter((page) => page.startsWith('docs'))));
});
