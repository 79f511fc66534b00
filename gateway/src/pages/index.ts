import type { IncomingMessage, ServerResponse } from 'node:http';
import type { GatewayRuntime } from '../config.ts';

/** Answers a GET or HEAD that is not for the API, or resolves to false to leave it unanswered. */
export type Pages = (request: IncomingMessage, response: ServerResponse, path: string) => Promise<boolean>;

export async function createPages(_runtime: GatewayRuntime): Promise<Pages> {
  return async () => false;
}
