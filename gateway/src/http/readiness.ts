import type { Supergraph } from '../graph/supergraph.ts';
import { jsonReply, type Reply } from './reply.ts';

/** Asks every subgraph whether it is ready. The route is public, so callers that overlap share one round of asking. */
export function readiness(supergraph: Supergraph): () => Promise<Reply> {
  let asking: Promise<Reply> | undefined;
  async function ask(): Promise<Reply> {
    const states = await Promise.all(
      supergraph.current.subgraphs.map(async (each) => [each.name, (await each.isReady()) ? 'ok' : 'unavailable']),
    );
    asking = undefined;
    const isReady = states.every(([, state]) => state === 'ok');
    return jsonReply(isReady ? 200 : 503, {
      status: isReady ? 'ok' : 'unavailable',
      services: Object.fromEntries(states),
    });
  }
  return () => (asking ??= ask());
}
