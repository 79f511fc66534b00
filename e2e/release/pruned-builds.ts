import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  copyFileSync,
  globSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, isAbsolute, join } from 'node:path';
import { parseEnv, promisify } from 'node:util';
import { expect, vi } from 'vitest';
import { type ComposeService, composeServices } from '../support/compose.ts';
import { COMPOSE_OPTIONS, type Deploy, freePortRun, RUN_LENGTH } from './deployment.ts';
import { buildImages, type Image } from './dockerfile.ts';
import { startStandIns } from './stand-ins.ts';

/** The account that the base image calls `node`. */
const IMAGE_USER = { uid: 1000, gid: 1000 };
const IMAGE_PORT = 4000;

type Stop = () => Promise<void>;

/** Links each mount into `root`. Named volumes are folders in `volumes`. */
function mount(root: string, { mounts }: ComposeService, volumes: string): void {
  for (const [target, source] of Object.entries(mounts)) {
    if (!isAbsolute(source)) mkdirSync(join(volumes, source), { recursive: true });
    mkdirSync(dirname(join(root, target)), { recursive: true });
    symlinkSync(isAbsolute(source) ? source : join(volumes, source), join(root, target));
  }
}

/** The settings that Compose and the image give, with the container's paths and addresses turned into this machine's. */
function localSettings(
  image: Image,
  service: ComposeService,
  port: number,
  ports: Record<string, string>,
): Record<string, string> {
  const { BACKLINE_ENV_FILE: secretsFile } = service.environment;
  const { DATABASE_URL } = secretsFile ? parseEnv(readFileSync(join(image.root, secretsFile), 'utf8')) : {};
  const toLocal = (value: string): string => {
    if (isAbsolute(value)) return join(image.root, value);
    const url = value.includes('://') ? new URL(value) : undefined;
    if (!url || url.hostname === '127.0.0.1') return value;
    if (!ports[url.host]) throw new Error(`Nothing in docker-compose.yml answers at ${url.host}.`);
    return value.replace(url.host, `127.0.0.1:${ports[url.host]}`);
  };
  const given = Object.entries({ ...(DATABASE_URL && { DATABASE_URL }), ...image.environment, ...service.environment });
  const own = { HOST: '127.0.0.1', PORT: `${port}`, METRICS_PORT: '0' };
  return { ...Object.fromEntries(given.map(([name, value]) => [name, toLocal(value)])), ...own };
}

/** Resolves once the image's own health check passes. */
async function run(image: Image, service: ComposeService, env: NodeJS.ProcessEnv): Promise<Stop> {
  const user = process.getuid?.() === 0 && image.user === 'node' ? IMAGE_USER : {};
  const options = { cwd: join(image.root, service.working_dir ?? image.workdir), env, ...user };
  const [program = '', ...args] = (service.command ?? image.command).map((word) =>
    isAbsolute(word) ? join(image.root, word) : word,
  );
  const child = spawn(program, args, { ...options, stdio: ['ignore', 'ignore', 'inherit'] });
  const ended = once(child, 'exit');
  const [check = '', ...checkArgs] = image.healthCheck;
  await vi
    .waitFor(() => promisify(execFile)(check, checkArgs, options), { timeout: 60_000, interval: 500 })
    .catch((error) => {
      child.kill('SIGKILL');
      throw error;
    });
  return async () => {
    child.kill('SIGTERM');
    expect(await ended, `how ${image.workdir} ended`).toEqual([0, null]);
  };
}

/** docker-compose.yml with no engine: each image's files in a folder outside the checkout, run as a plain process. */
export const deployPrunedBuilds: Deploy = async (settings) => {
  await using cleanUps = new AsyncDisposableStack();
  const folder = cleanUps.adopt(mkdtempSync(join(tmpdir(), 'backline-')), (path) => rmSync(path, { recursive: true }));
  const volumes = join(folder, 'volumes');
  chmodSync(folder, 0o755);
  copyFileSync(process.execPath, join(folder, 'node'));

  const services = composeServices(COMPOSE_OPTIONS, settings);
  const { setup, postgres } = services as Record<'setup' | 'postgres', ComposeService>;
  mount(join(folder, 'setup'), setup, volumes);
  const [program = '', ...args] = setup.command ?? [];
  execFileSync(program, args, { cwd: join(folder, 'setup', setup.working_dir ?? ''), env: { PATH: folder } });
  mount(join(folder, 'postgres'), postgres, volumes);
  const password = readFileSync(join(folder, 'postgres', postgres.environment.POSTGRES_PASSWORD_FILE ?? ''), 'utf8');
  const setUpSql = /-qf (\S+)/.exec(services['postgres-setup']?.command?.at(-1) ?? '')?.[1] ?? '';
  const { ports, lastMail, sql } = await startStandIns(password, cleanUps);
  await sql(readFileSync(join(folder, 'postgres', setUpSql), 'utf8'));

  const ours = Object.entries(services).flatMap(([name, service]) =>
    service.build ? [{ name, service, packageFolder: service.build.args.PART }] : [],
  );
  const images = await buildImages(
    ours.map(({ packageFolder }) => packageFolder),
    folder,
  );
  const starts = new Map<string, () => Promise<Stop>>();
  for (const { name, service, packageFolder } of ours) {
    const image = images[packageFolder] as Image;
    const port = service.published[0] ?? (await freePortRun());
    for (let offset = 0; offset < RUN_LENGTH; offset += 1) ports[`${name}:${IMAGE_PORT + offset}`] = `${port + offset}`;
    mount(image.root, service, volumes);
    starts.set(name, () => run(image, service, { ...localSettings(image, service, port, ports), PATH: folder }));
  }

  const stops = new Map<string, Stop | undefined>();
  async function restart(name: string): Promise<void> {
    await stops.get(name)?.();
    stops.set(name, await starts.get(name)?.());
  }
  for (const name of starts.keys()) {
    await restart(name);
    cleanUps.defer(() => stops.get(name)?.());
  }
  const kept = cleanUps.move();
  async function files(name: string): Promise<string[]> {
    const cwd = join(images[services[name]?.build?.args.PART ?? '']?.root ?? '', 'app');
    return globSync('**', { cwd }).filter((path) => statSync(join(cwd, path)).isFile());
  }
  return { restart, files, lastMail, sql, close: () => kept.disposeAsync() };
};
