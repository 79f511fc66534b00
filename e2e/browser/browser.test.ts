import { describe } from 'vitest';
import { abroad } from './abroad.ts';
import { accounts } from './accounts.ts';
import { budgets } from './budgets.ts';
import { concerts } from './concerts.ts';
import { everyPage } from './every-page.ts';
import { failures } from './failures.ts';
import { ide } from './ide.ts';
import { lists } from './lists.ts';
import { live } from './live.ts';
import { losingNothing } from './losing-nothing.ts';
import { moderation } from './moderation.ts';
import { music } from './music.ts';
import { player } from './player.ts';
import { safelist } from './safelist.ts';
import { lacksChromium, useSite } from './support.ts';
import { tellingFailures } from './telling-failures.ts';

/** For the tests that go through every page. */
const SLOW = { timeout: 360_000 };

// One file, so that all of them share one build, one stack and one browser. In each test, a console error or a
// request to another origin is a failure.
describe.skipIf(lacksChromium())('in Chromium', () => {
  const site = useSite();
  describe('music', () => music(site));
  describe('the player', () => player(site));
  describe('concerts', () => concerts(site));
  describe('moderation', () => moderation(site));
  describe('accounts', () => accounts(site));
  describe('live updates', () => live(site));
  describe('abroad', () => abroad(site));
  describe('every page', SLOW, () => everyPage(site));
  describe('lists', SLOW, () => lists(site));
  describe('losing nothing', SLOW, () => losingNothing(site));
  describe('telling failures', SLOW, () => tellingFailures(site));
  describe('the IDE', () => ide(site));
  describe('a safelist', () => safelist(site));
  describe('real budgets', () => budgets(site));
  // Last, since they open circuit breakers.
  describe('failures', () => failures(site));
});
