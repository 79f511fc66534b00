import type { Logger } from '@backline/service';
import { checks } from './checks.ts';
import type { Context } from './context.ts';
import { createEndpoint, type Endpoint } from './endpoint.ts';
import { keys } from './keys.ts';
import { publishing } from './publishing.ts';
import { rover } from './rover.ts';
import { roverChecks } from './rover-checks.ts';
import { safelists } from './safelists.ts';
import { type UplinkContext, uplink } from './uplink.ts';
import { usage } from './usage.ts';
import { variants } from './variants.ts';

export function createApi(logger: Logger): Endpoint<Context> {
  return createEndpoint({
    files: ['schema.graphql', 'rover.graphql'],
    resolvers: [variants, publishing, checks, usage, safelists, keys, rover, roverChecks],
    maxTokens: 2000,
    logger,
  });
}

/** Its key is an argument, so anyone can have a query parsed, and it must be a small one. */
export function createUplink(logger: Logger): Endpoint<UplinkContext> {
  return createEndpoint({ files: ['uplink.graphql'], resolvers: [uplink], maxTokens: 400, logger });
}
