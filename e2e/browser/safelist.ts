import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { settings, startGateway } from '@backline/gateway';
import { openRuntime } from '@backline/service/testing';
import { expect, onTestFinished, test } from 'vitest';
import { queryAt } from '../support/query.ts';
import { signIn } from '../support/sign-in.ts';
import { REPOSITORY } from '../support/stack.ts';
import { visitLive } from './live.ts';
import { expectText, postComment, type Site, section } from './support.ts';

export function safelist(site: Site): void {
  test('of the app’s operations, made by Rover, lets its queries, mutations and subscriptions through', async () => {
    const SAFELIST = join(site.folder, 'manifest.json');
    execFileSync('npm', ['run', '--silent', 'manifest', '--', '--manifest-path', SAFELIST], {
      cwd: join(REPOSITORY, 'web'),
      env: { ...process.env, APOLLO_ROVER_SKIP_UPDATE: '1' },
      stdio: 'pipe',
    });
    const hardened = { SAFELIST, SAMPLE_DATA_ORIGIN: undefined };
    const runtime = await openRuntime(settings, { ...site.stack.environment, PORT: '0', ...hardened });
    onTestFinished(() => runtime.close());
    const baseURL = await startGateway(runtime);
    const { errors } = await queryAt(`${baseURL}/graphql`)('{ greet }');
    expect(errors).toMatchObject([{ extensions: { code: 'PERSISTED_QUERY_NOT_IN_LIST' } }]);

    const path = `/songs/${site.songId('Dumpweed')}`;
    const writer = await site.visit(path, { baseURL, as: await signIn(site.stack) });
    const reader = await visitLive(site, path, baseURL);
    await postComment(writer, 'On the list');
    await expectText(section(reader, 'Comments'), 'On the list');
    expect(await writer.getByRole('alert').count()).toBe(0);
    expect(await reader.getByRole('link', { name: /IDE/ }).count()).toBe(0);
    expect(await reader.getByText('Sample data').count()).toBe(0);
  });
}
