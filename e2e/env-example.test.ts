import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseEnv } from 'node:util';
import { parseSettings, readEnvironment } from '@backline/service';
import { describe, expect, it } from 'vitest';
import { settingsOfEachProcess } from './support/settings.ts';
import { REPOSITORY } from './support/stack.ts';

const read = (path) => readFileSync(join(REPOSITORY, path), 'utf8');
const namesIn = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);
const listed = parseEnv(read('.env.example').replace(/^#(?=\w+=)/gm, ''));
const parts = await settingsOfEachProcess();

describe('.env.example', () => {
  it('lists every setting, and no other', () => {
    const source = globSync('{gateway,registry,packages/*,services/*}/src/**/*.ts', { cwd: REPOSITORY })
      .map(read)
      .join('\n');
    const settings = new Set([
      ...Object.values(parts).flatMap(Object.keys),
      ...namesIn(source, /\b([A-Z][A-Z_]+): setting\b/g),
      ...namesIn(read('docker-compose.yml'), /\$\{(\w+)/g),
      'BACKLINE_ENV_FILE',
    ]);
    expect(Object.keys(listed).sort()).toEqual([...settings].sort());
  });

  it.each(Object.keys(parts))('shows the true defaults of %s', (part) => {
    const optional = Object.entries(parts[part]).filter(([, shape]) => shape.safeParse(undefined).success);
    const shape = Object.fromEntries(optional);
    expect(parseSettings(shape, listed)).toEqual(parseSettings(shape, {}));
    const hidden = optional.filter(([name, setting]) => `${setting.parse(undefined) ?? ''}` !== '' && !listed[name]);
    expect(hidden.map(([name]) => name)).toEqual([]);
  });

  it('changes nothing when it is copied as it is', () => {
    const environment = { BACKLINE_ENV_FILE: join(REPOSITORY, '.env.example') };
    expect(readEnvironment(environment)).toEqual(environment);
  });
});
