import { mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeEach, describe, expect, it } from 'vitest';
import { openDataFolder } from '../src/data-folder.ts';

let folder = '';
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'backline-'));
  return () => rmSync(folder, { recursive: true });
});

function secretsOf(path) {
  const data = openDataFolder(path);
  data.release();
  return data.secrets;
}

describe('the data folder', () => {
  it('has secrets of its own, which last and which only its owner reads', () => {
    const secrets = secretsOf(folder);
    expect(secretsOf(folder)).toEqual(secrets);
    expect(new Set([...Object.values(secrets), ...Object.values(secretsOf(join(folder, 'other')))]).size).toBe(6);
    expect(statSync(join(folder, 'secrets.json')).mode & 0o077).toBe(0);
  });

  it('is held by one stack at a time', () => {
    const first = openDataFolder(folder);
    expect(() => openDataFolder(folder)).toThrow(`Another Backline is using the data folder ${folder}`);
    first.release();
    expect(secretsOf(folder)).toEqual(first.secrets);
  });

  it.each([
    ['format.json', '{"format":2}', 'has format 2, and this Backline reads format 1'],
    ['secrets.json', '{"JWT_', 'secrets.json is damaged'],
    ['postgres/PG_VERSION', '18', 'secrets.json is missing'],
  ])('is refused when %s holds %s', (file, content, reason) => {
    mkdirSync(join(folder, 'postgres'));
    writeFileSync(join(folder, file), content);
    expect(() => openDataFolder(folder)).toThrow(reason);
  });

  it('cannot be a file, or have no name', () => {
    expect(() => openDataFolder('')).toThrow('--data-dir must name a folder.');
    writeFileSync(join(folder, 'file'), '');
    expect(() => openDataFolder(join(folder, 'file'))).toThrow(/^Cannot use .* as the data folder/);
  });
});
