import { expect, test } from 'vitest';
import { expectText, link, type Site, section } from './support.ts';

export function abroad(site: Site): void {
  test('the browser’s locale gives the store and the language, on the socket too, and a choice is kept', async () => {
    const greetings: unknown[] = [];
    const page = await site.visit(site.artistPath('Mio Hoshimi'), {
      locale: 'ja-JP',
      prepare: (blank) =>
        blank.on('websocket', (socket) =>
          socket.on(
            'framesent',
            ({ payload }) =>
              String(payload).includes('connection_init') && greetings.push(JSON.parse(String(payload)).payload),
          ),
        ),
    });
    await expectText(page.locator('h1'), '星見澪');
    await link(page, 'Pins').click();
    await expect
      .poll(() => greetings)
      .toEqual([{ 'Backline-Storefront': expect.stringMatching(/^jp$/i), 'Backline-Language': 'ja' }]);
    await page.getByLabel('Store', { exact: true }).selectOption({ label: 'United States' });
    await expect.poll(() => greetings.at(-1)).toEqual({ 'Backline-Language': 'ja' });
    await page.goBack();
    await expectText(page.locator('h1'), 'Mio Hoshimi');

    await page.goto(site.artistPath('AC/DC'));
    await expectText(section(page, 'About'), /From Wikipedia in Japanese/);
    expect(await page.locator('.biography').getAttribute('lang')).toBe('ja');
    await expectText(section(page, 'On tour').locator('.concert-weather').first(), /[\p{sc=Han}\p{sc=Hiragana}]/u);
    await page.getByLabel('Language').selectOption('ko');
    await expectText(section(page, 'About'), /in English.*no article in Korean/);
    await page.reload();
    await expectText(section(page, 'About'), /no article in Korean/);
    expect(await page.getByLabel('Store', { exact: true }).inputValue()).toMatch(/^us$/i);
  });

  test('a country that the server does not list gets the default store', async () => {
    const page = await site.visit(site.artistPath('Mio Hoshimi'), { locale: 'de-AT' });
    await expectText(page.locator('h1'), 'Mio Hoshimi');
    expect(await page.getByLabel('Store', { exact: true }).getByRole('option').allInnerTexts()).toEqual([
      'United States',
      'Japan',
    ]);
    expect(await page.getByRole('alert').count()).toBe(0);
  });
}
