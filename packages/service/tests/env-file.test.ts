import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { parseSettings, readEnvironment, setting } from '../src/index.ts';

const folder = mkdtempSync(join(tmpdir(), 'backline-'));
const file = join(folder, '.env');
afterAll(() => rmSync(folder, { recursive: true }));

function read(content, environment = {}) {
  writeFileSync(file, content);
  const { BACKLINE_ENV_FILE: _, ...settings } = readEnvironment({ ...environment, BACKLINE_ENV_FILE: file });
  return settings;
}

describe('a .env file', () => {
  const text = '# Zoë’s keys\nPORT=4100\nMAIL_FROM="Zoë <zoe@example.com>"\n';
  const windows = text.replaceAll('\n', '\r\n');

  it.each([
    ['UTF-8', text],
    ['UTF-8 with a byte-order mark and CRLF', `\uFEFF${windows}`],
    ['UTF-8 with CR alone', text.replaceAll('\n', '\r')],
    ['UTF-16 by PowerShell', Buffer.from(`\uFEFF${windows}`, 'utf16le')],
    ['UTF-16 with no mark', Buffer.from(windows, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ])('is read when saved as %s', (_, content) => {
    expect(read(content)).toEqual({ PORT: '4100', MAIL_FROM: 'Zoë <zoe@example.com>' });
  });

  it.each([
    ['export KEY=a', 'a'],
    ['  KEY = a b  ', 'a b'],
    ['KEY\u00a0=\u00a0a', 'a'],
    ['KEY=a # why', 'a'],
    ['KEY=', ''],
    ['KEY= # none yet', ''],
    ['KEY=""', ''],
    ['KEY="a # b" # why', 'a # b'],
    ["KEY='$A \\n'", '$A \\n'],
    ['KEY="a\\"b\\nc"', 'a"b\nc'],
    ['KEY="C:\\new\\data"', 'C:\\new\\data'],
    ['KEY=pa$$word==', 'pa$$word=='],
    ['KEY=\nKEY=a', 'a'],
    ['KEY=a\nKEY=a', 'a'],
  ])('reads %j', (line, value) => {
    expect(read(line)).toEqual({ KEY: value });
  });

  it.each([
    ['KEY="s3cret', 'not closed'],
    ['KEY=s3cret"', 'never opened'],
    ['KEY="s3cret" x', 'after the closing quote'],
    ['KEY=“s3cret”', 'curly quotes'],
    ['KEY=s3cret#1', 'could be part of the value or start a comment'],
    [`KEY=\${OTHER}s3cret`, 'refers to another variable'],
    ['KEY: s3cret', 'expected NAME=value'],
    ['$env:KEY="s3cret"', 'expected NAME=value'],
    ['PORT=s3cret', 'another value on line 1'],
  ])('refuses %j by file, line and cause, without showing the value', (line, cause) => {
    const reading = () => read(`PORT=1\n${line}\n`);
    expect(reading).toThrow(`${file}:2: `);
    expect(reading).toThrow(cause);
    expect(reading).not.toThrow('s3cret');
  });

  it.each([
    ['in a legacy code page', Buffer.from('KEY=Zoë\n', 'latin1')],
    ['that PowerShell appended in UTF-16', Buffer.from('KEY=a\r\n', 'utf16le')],
  ])('refuses a line %s', (_, line) => {
    expect(() => read(Buffer.concat([Buffer.from('PORT=1\n'), line]))).toThrow(`${file}:2: this line is not UTF-8`);
  });

  it('gives way to the environment, except to an empty value', () => {
    expect(read('A=file\nB=file\nC=file', { A: 'shell', B: '' })).toEqual({ A: 'shell', B: 'file', C: 'file' });
  });

  it('may hold an empty value, or a URL with a trailing slash', () => {
    const shape = { PORT: setting.port().default(4000), APP_URL: setting.url() };
    expect(parseSettings(shape, read('PORT=\nAPP_URL=http://localhost:4000/'))).toEqual({
      PORT: 4000,
      APP_URL: 'http://localhost:4000',
    });
  });

  it('must exist when it is asked for by name', () => {
    expect(() => readEnvironment({ BACKLINE_ENV_FILE: join(folder, 'absent') })).toThrow('there is no such file');
  });
});
