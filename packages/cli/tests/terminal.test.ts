import { stripVTControlCharacters } from 'node:util';
import { expect, it, vi } from 'vitest';
import { noticesOf } from '../src/start/notices.ts';
import { terminalLog } from '../src/start/terminal.ts';

function shown(entries, offline = false) {
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  entries.forEach(terminalLog({ offline }));
  const lines = write.mock.calls.map(([line]) => stripVTControlCharacters(String(line)));
  write.mockRestore();
  return lines;
}

const unreachable = { service: 'catalog', level: 'warn', event: 'upstream-unreachable', msg: 'No answer' };
const hints = (lines) => lines.filter((line) => line.includes('--offline'));

it('suggests --offline once, and never to someone who gave it', () => {
  expect(hints(shown([unreachable, unreachable]))).toHaveLength(1);
  expect(hints(shown([unreachable], true))).toEqual([]);
});

it('keeps what a client sent on its own line', () => {
  const entry = { service: 'gateway', level: 'info', msg: 'a\nBackline is ready', name: 'b\r\u0007c' };
  expect(shown([entry])).toEqual(['  gateway    a Backline is ready name=b c\n']);
});

it('shows a warning about the settings once, however many processes give it', () => {
  const warning = { level: 'warn', event: 'setting-warning', msg: 'INSECURE' };
  expect(shown(['gateway', 'catalog'].map((service) => ({ ...warning, service })))).toHaveLength(1);
});

it('says in the banner that events has no key, if events runs here', () => {
  expect(noticesOf({ folders: { events: '' }, environment: {} })).toEqual([expect.stringMatching(/no key/)]);
  expect(noticesOf({ folders: { events: '' }, environment: { BANDSINTOWN_APP_ID: 'a' } })).toEqual([]);
  expect(noticesOf({ folders: {}, environment: {} })).toEqual([]);
});
