import { expect, test } from 'vitest';
import { button, expectText, link, type Site, section, settled } from './support.ts';

export function budgets(site: Site): void {
  test('from cold, five artists fit in one minute’s calls, and throttling after that is told calmly', async () => {
    const stack = await site.openAnother({ defaultLimits: true, simulator: { enforceLimits: true } });
    const page = await site.visit('/', { stack });
    const expectWhole = async (): Promise<void> => {
      await settled(page);
      expect(await page.getByRole('alert').allInnerTexts()).toEqual([]);
      expect(await page.getByText('waiting to hear').allInnerTexts()).toEqual([]);
    };
    await expectWhole();
    const forCharts = stack.simulator.calls('itunes');

    const suggestions = page.getByLabel('Searches to try').getByRole('link');
    const names = await suggestions.allInnerTexts();
    expect(names).toHaveLength(5);
    for (const name of names) {
      await link(page.getByLabel('Searches to try'), name).click();
      await link(section(page, 'Top result'), name).waitFor();
      await expectWhole();
      await link(section(page, 'Top result'), name).click();
      await expectText(section(page, 'On tour'), /\d°C/);
      await expectWhole();
      if (name === names[0]) {
        await section(page, 'Albums').getByRole('list').getByRole('link').first().click();
        await button(page, 'Play album').waitFor();
        await section(page, 'Songs').getByRole('link').first().click();
        await section(page, 'Lyrics').waitFor();
        await expectWhole();
        expect(stack.simulator.calls('itunes') - forCharts).toBeLessThanOrEqual(3);
      }
      await link(page, 'Backline').click();
    }
    expect(stack.simulator.calls('itunes')).toBeLessThanOrEqual(20);

    const forTours = stack.simulator.calls('ticketmaster');
    // From a day that has begun everywhere. A later one, as our today can be in Chicago, costs a call more for festivals.
    const from = new Date(Date.now() - 2 * 86_400_000).toISOString().slice(0, 10);
    await page.goto(`/concerts?town=Chicago&from=${from}`);
    await expectText(page.getByRole('list', { name: 'Concerts' }), /\d°C/);
    await expectWhole();
    expect(stack.simulator.calls('ticketmaster') - forTours).toBe(1);

    await stack.simulator.setFault('itunes', 403);
    await page.goto('/search?q=dumpweed');
    await expectText(page.getByRole('main'), /waiting to hear from iTunes.*Top result.*Dumpweed/s);
    expect(await page.getByRole('alert').count()).toBe(0);
    await page.goto('/search?q=zzzzqq');
    await expectText(page.getByRole('alert'), /Our source is busy.*Trying again in \d+ s/s);
  });
}
