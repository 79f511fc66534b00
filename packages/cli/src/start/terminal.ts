import { stripVTControlCharacters, styleText } from 'node:util';
import type { Log, LogEntry } from '../processes/log.ts';

const NAME_WIDTH = 10;
const NOT_DETAILS = new Set(['service', 'level', 'msg', 'time', 'event', 'err']);
const OFFLINE_HINT = 'An upstream cannot be reached. Without a network, start with --offline to use sample data.';

export function say(text = ''): void {
  process.stdout.write(`${text}\n`);
}

/** Logs quote what clients sent, which must not drive the terminal or pass for a line of ours. */
function plain(text: string): string {
  return stripVTControlCharacters(text).replace(/\p{Cc}+/gu, ' ');
}

function detailsOf(entry: LogEntry): string {
  return Object.entries(entry)
    .filter(([key]) => !NOT_DETAILS.has(key))
    .map(([key, value]) => ` ${key}=${typeof value === 'string' ? value : JSON.stringify(value)}`)
    .join('');
}

function linesOf(entry: LogEntry): string[] {
  if (entry.event === 'sign-in-link') return [`Sign-in link: ${styleText('cyan', plain(String(entry.link)))}`];
  if (entry.event === 'started') return ['started'];
  const { stack, message } = (entry.err ?? {}) as { stack?: string; message?: string };
  const cause = (entry.level === 'error' ? (stack ?? message) : message)?.split('\n') ?? [];
  const colour = ({ error: 'red', warn: 'yellow' } as const)[entry.level];
  const headline = colour ? styleText(colour, plain(entry.msg)) : plain(entry.msg);
  return [headline + styleText('dim', plain(detailsOf(entry))), ...cause.map((line) => `  ${plain(line)}`)];
}

/** Shows the processes' JSON logs as plain text, each line under its process's name. */
export function terminalLog({ offline }: { offline: boolean }): Log {
  let mayHint = !offline;
  const warnings = new Set<string>();
  return (entry) => {
    if (entry.event === 'listening') return;
    if (entry.event === 'setting-warning') {
      // Every process is given the same settings, and would say the same.
      if (warnings.has(entry.msg)) return;
      warnings.add(entry.msg);
    }
    for (const line of linesOf(entry)) say(`  ${styleText('dim', entry.service.padEnd(NAME_WIDTH))} ${line}`);
    if (entry.event === 'upstream-unreachable' && mayHint) {
      mayHint = false;
      say(styleText('yellow', OFFLINE_HINT));
    }
  };
}

export function showReady(
  title: string,
  places: Record<string, string>,
  { offline, watch, notices }: { offline: boolean; watch: boolean; notices: readonly string[] },
): void {
  const width = Math.max(...Object.keys(places).map((label) => label.length));
  say(`\n${styleText('bold', `${title} is ready`)} (${(performance.now() / 1000).toFixed(1)} s)\n`);
  for (const [label, url] of Object.entries(places)) say(`  ${label.padEnd(width)}  ${styleText('cyan', url)}`);
  say();
  if (offline) say(styleText('yellow', 'Offline: this is sample data from the simulator, not real data.'));
  for (const notice of notices) say(styleText('yellow', notice));
  if (watch) say('Watching for changes to code and schemas.');
  say('Press Ctrl-C to stop.\n');
}
