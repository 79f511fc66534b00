import { execFileSync, spawnSync } from 'node:child_process';
import type { Environment } from '@backline/service';
import { findProgram, lacks } from '@backline/service/testing';
import { parse } from 'yaml';
import { machineEnvironment, REPOSITORY } from './stack.ts';

export interface ComposeService {
  build?: { args: { PART: string } };
  command?: string[];
  working_dir?: string;
  environment: Record<string, string>;
  profiles?: string[];
  published: number[];
  /** By path in the container: a path on the host, or a volume's name. */
  mounts: Record<string, string>;
}

type Port = string | { published: string | number };
type Mount = string | { source: string; target: string };
interface ServiceAsPrinted extends Omit<ComposeService, 'environment'> {
  environment?: Record<string, string | null>;
  ports?: Port[];
  volumes?: Mount[];
}

function composeCommand(): string[] | undefined {
  if (findProgram('docker-compose')) return ['docker-compose'];
  return spawnSync('docker', ['compose', 'version']).status === 0 ? ['docker', 'compose'] : undefined;
}

export function lacksCompose(): boolean {
  return lacks('compose', composeCommand() !== undefined, 'neither docker-compose nor docker compose is installed');
}

/** Compose 1 prints ports and mounts as text, and later versions as objects. */
function normalize({ environment = {}, ports = [], volumes = [], ...rest }: ServiceAsPrinted): ComposeService {
  const mountOf = (mount: Mount): string[] =>
    typeof mount === 'string' ? mount.split(':').slice(0, 2).reverse() : [mount.target, mount.source];
  return {
    ...rest,
    environment: Object.fromEntries(
      Object.entries(environment).flatMap(([name, value]) => (value ? [[name, value]] : [])),
    ),
    published: ports.map((port) => Number(typeof port === 'string' ? port.split(':').at(-2) : port.published)),
    mounts: Object.fromEntries(volumes.map(mountOf)),
  };
}

/** The services that `docker compose up` would start, as Compose itself resolves them. It needs no engine. */
export function composeServices(
  { envFile, profiles }: { envFile: string; profiles: string[] },
  settings: Environment = {},
): Record<string, ComposeService> {
  const [program = '', ...subcommand] = composeCommand() ?? [];
  const flags = ['--env-file', envFile, ...profiles.flatMap((profile) => ['--profile', profile])];
  const printed = execFileSync(program, [...subcommand, ...flags, 'config'], {
    cwd: REPOSITORY,
    env: { ...machineEnvironment(), DOCKER_HOST: process.env.DOCKER_HOST, ...settings },
    encoding: 'utf8',
  });
  const services = Object.entries<ServiceAsPrinted>(parse(printed).services);
  return Object.fromEntries(
    services
      .filter(([, service]) => service.profiles?.some((profile) => profiles.includes(profile)) ?? true)
      .map(([name, service]) => [name, normalize(service)]),
  );
}
