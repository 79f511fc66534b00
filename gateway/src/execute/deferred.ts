import { type DeferredNode, labelsIn } from '../apollo/plan.ts';
import { codesOf } from '../core/errors.ts';
import type { IncrementalItem, SubsequentResult } from '../core/result.ts';
import type { DeferredTarget, ResponseBuilder } from './response-builder.ts';

export interface Deferring {
  /** Runs a deferred part's fetches, and resolves to the parts that are nested in it. */
  run(node: DeferredNode): Promise<DeferredNode[]>;
  build(target: DeferredTarget): Pick<ResponseBuilder, 'data' | 'errors' | 'deferred'>;
  /** The response's `extensions` as they now stand. */
  extensions(): Record<string, unknown> | undefined;
  signal: { readonly aborted: boolean } | undefined;
}

/** Runs the deferred parts of a plan side by side, and gives each fragment's fields as soon as its own fetches end. */
export async function* runDeferred(
  { run, build, extensions, signal }: Deferring,
  nodes: readonly DeferredNode[],
  targets: readonly DeferredTarget[],
): AsyncGenerator<SubsequentResult> {
  const running = new Map<DeferredNode, Promise<DeferredNode>>();
  // A fragment that the plan does not defer has been fetched with its parent.
  const unfetched = new Set(nodes.flatMap(labelsIn));
  function start(node: DeferredNode): void {
    const ended = run(node).then((nested) => {
      nested.forEach(start);
      return node;
    });
    // If the client leaves first, nothing else waits for it.
    ended.catch(() => {});
    running.set(node, ended);
  }
  const isReady = ({ deferral }: DeferredTarget): boolean => !unfetched.has(deferral.id) || running.size === 0;

  nodes.forEach(start);
  let waiting = targets;
  while (waiting.length > 0 && !signal?.aborted) {
    const ready = waiting.filter(isReady);
    if (ready.length === 0) {
      const node = await Promise.race(running.values());
      running.delete(node);
      unfetched.delete(node.label);
      continue;
    }
    const built = ready.map((target) => ({ target, part: build(target) }));
    waiting = [...waiting.filter((target) => !isReady(target)), ...built.flatMap(({ part }) => part.deferred)];
    const incremental = built.map(
      ({ target: { path, deferral }, part: { data, errors } }): IncrementalItem => ({
        data,
        path,
        ...(deferral.label !== undefined && { label: deferral.label }),
        ...(errors.length > 0 && { errors }),
      }),
    );
    const more = extensions();
    yield {
      response: { incremental, hasNext: waiting.length > 0, ...(more && { extensions: more }) },
      errorCodes: codesOf(built.flatMap(({ part }) => part.errors)),
    };
  }
}
