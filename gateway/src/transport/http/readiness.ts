import type { Subgraphs } from '../../fetch/subgraphs.ts';
import { jsonResponse, type WholeResponse } from './response.ts';

/** Asks every subgraph whether it is ready. The route is public, so requests that overlap share one round of asking. */
export function readiness(currentSubgraphs: () => Subgraphs): () => Promise<WholeResponse> {
  let asking: Promise<WholeResponse> | undefined;
  async function ask(): Promise<WholeResponse> {
    const states = await Promise.all(
      [...currentSubgraphs()].map(async ([name, subgraph]) => [
        name,
        (await subgraph.isReady()) ? 'ok' : 'unavailable',
      ]),
    );
    asking = undefined;
    const isReady = states.every(([, state]) => state === 'ok');
    return jsonResponse(isReady ? 200 : 503, {
      status: isReady ? 'ok' : 'unavailable',
      services: Object.fromEntries(states),
    });
  }
  return () => (asking ??= ask());
}
