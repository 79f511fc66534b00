import { globSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { signIn } from '../support/sign-in.ts';
import { REPOSITORY } from '../support/stack.ts';
import { button, expectText, type Site, section } from './support.ts';

async function run(page: Page, operation: string): Promise<void> {
  await expectText(section(page, 'Operation Editor'), operation);
  await expectText(page.getByRole('banner').first(), operation);
  await button(page, 'Run operation').click();
}

export function ide(site: Site): void {
  test('opens on the examples and runs one, then a subscription', async () => {
    const page = await site.visit('/graphql');
    await run(page, 'ConcertWeather');
    await expectText(section(page, 'Result Window'), /Blink-182.*"weather":\s\{\s+"condition"/s);
    const tabs = page.getByRole('list', { name: 'Select active operation' }).getByRole('listitem');
    expect(await tabs.count()).toBe(globSync('examples/*.graphql', { cwd: REPOSITORY }).length);

    const query = 'subscription Watch { pinAdded { title } }';
    await page.goto(`/graphql?${new URLSearchParams({ query })}`);
    await run(page, 'Watch');
    const { headers } = await signIn(site.stack);
    const pin = '{ title: "Encore", link: "https://example.com", image: "https://example.com/a.png" }';
    // Nothing says when the subscription has begun, so pins are added until one is heard.
    const pinAndLook = async (): Promise<string> => {
      await site.stack.query(`mutation { addPin(pin: ${pin}) { id } }`, {}, headers);
      return section(page, 'Result Window').innerText();
    };
    await expect.poll(pinAndLook, { interval: 300 }).toContain('Encore');
  });

  test('a page opens its own query there, with its variables', async () => {
    const page = await site.visit(site.artistPath('The Beatles'));
    await page.getByRole('link', { name: 'Open this query in the IDE' }).click();
    await run(page, 'ArtistPage');
    await expectText(section(page, 'Result Window'), /"name":\s"The\sBeatles"/);
  });
}
