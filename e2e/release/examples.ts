import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { queryAt } from '../support/query.ts';
import { REPOSITORY } from '../support/stack.ts';

/** Runs examples/ at `origin`. Those that need an account are run only if `headers` has one. */
export async function expectExamplesToAnswer(origin: string, headers?: Record<string, string>): Promise<void> {
  const examples = globSync(join(REPOSITORY, 'examples/*.graphql'))
    .map((file) => readFileSync(file, 'utf8'))
    .filter((text) => !/^subscription/m.test(text) && (headers || !text.includes('Needs a signed-in viewer')));
  expect(examples.length).toBeGreaterThan(5);
  for (const text of examples) {
    const { data, errors } = await queryAt(`${origin}/graphql`)(text, {}, headers);
    expect(errors, text).toBeUndefined();
    expect(Object.values(data ?? {}).filter(Boolean), text).not.toEqual([]);
  }
}

/** A large operation is planned on a worker thread, whose code is a bundle of its own. */
export async function expectLargeOperationToAnswer(origin: string): Promise<void> {
  const fields = Array.from({ length: 30 }, (_, n) => `s${n}: songs(name: "Sun", limit: 1) { id name credit }`);
  const { data, errors } = await queryAt(`${origin}/graphql`)(`{ ${fields.join(' ')} }`);
  expect(errors).toBeUndefined();
  expect(Object.keys(data ?? {})).toHaveLength(fields.length);
}

export async function expectPagesToLoad(origin: string): Promise<void> {
  for (const path of ['/', '/graphql']) {
    const page = await (await fetch(origin + path, { headers: { accept: 'text/html' } })).text();
    const [, script = ''] = /<script[^>]* src="([^"]+)"/.exec(page) ?? [];
    expect((await fetch(new URL(script, origin))).headers.get('content-type'), path).toContain('javascript');
  }
}
