import { spawnSync } from 'node:child_process';
import { lacks } from '@backline/service/testing';
import { REPOSITORY } from '../support/stack.ts';
import { COMPOSE_OPTIONS, type Deploy } from './deployment.ts';

const START_TIMEOUT_MS = 300_000;

export function lacksDocker(): boolean {
  const succeeds = (...args: string[]): boolean => spawnSync('docker', args, { timeout: 20_000 }).status === 0;
  return (
    lacks('docker', succeeds('info'), 'no Docker engine answers `docker info`') ||
    lacks('docker', succeeds('compose', 'version'), 'the `docker compose` plugin is not installed')
  );
}

/** Builds the images and starts docker-compose.yml, as a project of its own whose volumes end with it. */
export const deployContainers: Deploy = async (settings) => {
  const { DockerComposeEnvironment } = await import('testcontainers');
  const started = await new DockerComposeEnvironment(REPOSITORY, 'docker-compose.yml')
    .withBuild()
    .withProfiles(...COMPOSE_OPTIONS.profiles)
    .withEnvironmentFile(COMPOSE_OPTIONS.envFile)
    // The shell's own key must not turn the gateway to GraphOS, nor its servers get this data.
    .withEnvironment({
      ...(settings as Record<string, string>),
      APOLLO_KEY: '',
      SMTP_URL: '',
      DATABASE_URL: '',
      REDIS_URL: '',
    })
    .withStartupTimeout(START_TIMEOUT_MS)
    .up();
  return {
    restart: (service) => started.getContainer(`${service}-1`).restart({ timeout: 30_000 }),
    async files(service) {
      const { stdout } = await started
        .getContainer(`${service}-1`)
        .exec(['find', '/app', '-type', 'f', '-printf', '%P\n']);
      return stdout.trim().split('\n');
    },
    async sql(statement) {
      const { stdout } = await started.getContainer('postgres-1').exec(['psql', '-U', 'backline', '-Atc', statement]);
      return stdout.split('\n').filter(Boolean);
    },
    async lastMail() {
      const response = await fetch(`http://${settings.MAIL_PUBLISH}/api/v1/message/latest`);
      return ((await response.json()) as { Text: string }).Text;
    },
    close: async () => void (await started.down()),
  };
};
