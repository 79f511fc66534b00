import { z } from 'zod';
import {
  type Environment,
  enforcesProduction,
  isProduction,
  isSpeltInAnotherCase,
  needsSubgraphSecret,
  PERCENT_ENCODE,
  type SettingsShape,
} from './settings.ts';

const SECRETS = ['JWT_SECRET', 'SUBGRAPH_SECRET', 'GATEWAY_SECRET'];
const SECRET_BITS = 256;

function bitsOf(secret: string): number {
  return /^[\da-f-]+$/i.test(secret) ? secret.replaceAll('-', '').length * 4 : Buffer.byteLength(secret) * 8;
}

function aboutSecret(name: string, value: string): string | false {
  return (
    SECRETS.includes(name) &&
    bitsOf(value) < SECRET_BITS &&
    `INSECURE: ${name} holds at most ${bitsOf(value)} bits, and production needs ${SECRET_BITS}. ` +
      'Make one with `openssl rand -hex 32`, and rotate to it as docs/security.md describes.'
  );
}

/** `postgres://me:12/34@host` is a valid URL, of the host `me`. */
function aboutPassword(name: string, value: string): string | false {
  return (
    name.endsWith('_URL') &&
    /^(?!https?:)\w+:\/\/[^/@:]*:\d*(\/[^?]*|#.*)@/i.test(value) &&
    `The setting ${name} ${PERCENT_ENCODE}.`
  );
}

function aboutMode(shape: SettingsShape, environment: Environment): (string | false)[] {
  const mode = environment.NODE_ENV?.trim() ?? '';
  const isUnguarded = isProduction(environment) && !enforcesProduction(environment);
  const required = ['JWT_SECRET', ...(needsSubgraphSecret(shape, environment) ? ['SUBGRAPH_SECRET'] : [])];
  return [
    /^prod/i.test(mode) &&
      !isProduction(environment) &&
      `NODE_ENV=${mode} runs as development, which prints sign-in links. Did you mean production?`,
    ...required.map(
      (name) =>
        isUnguarded &&
        name in shape &&
        !environment[name]?.trim() &&
        `INSECURE: NODE_ENV=${mode} means production, which needs ${name}.`,
    ),
  ];
}

/** What is wrong with the settings of `shape`, but is no reason to refuse the start. No sentence holds a secret. */
export function settingWarnings(shape: SettingsShape, environment: Environment): string[] {
  const ofEach = Object.entries(shape).flatMap(([name, type]) => {
    const value = environment[name]?.trim();
    if (!value) return [];
    const fault = isSpeltInAnotherCase(name, environment) && z.safeParse(type, value).error?.issues[0]?.message;
    return [
      fault && `The setting ${name} is ignored: it ${fault}.`,
      isProduction(environment) && aboutSecret(name, value),
      aboutPassword(name, value),
    ];
  });
  return [...aboutMode(shape, environment), ...ofEach].filter((warning) => typeof warning === 'string');
}
