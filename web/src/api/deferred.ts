import { Defer20220824Handler } from '@apollo/client/incremental';
import type { Path } from './outcome.ts';

type Tree = Record<string, unknown> | null | undefined;

/** `cached` with what was `sent` at that path. A path that leads into a list takes the list whole, with its `pageInfo`. */
function graft(cached: Tree, sent: Tree, [step, ...rest]: Path): Tree {
  if (!cached || !sent || typeof step !== 'string' || step === 'edges') return sent;
  return { ...cached, [step]: graft(cached[step] as Tree, sent[step] as Tree, rest) };
}

/**
 * Apollo Client lays each part of a response over what the cache holds, index by index. Where the cache's list is not
 * the response's, as when it joins several pages, that gives one song another's like and one concert another's weather.
 * This lays the parts over the response itself, and takes from the cache only the fields that a part does not touch.
 */
export class DeferHandler extends Defer20220824Handler {
  override startRequest<Data extends Record<string, unknown>>(
    options: Parameters<Defer20220824Handler['startRequest']>[0],
  ) {
    const request = super.startRequest<Data>(options);
    const assemble = request.handle.bind(request);
    request.handle = (cached, chunk) => {
      const response = assemble(undefined, chunk);
      if ('data' in chunk) return response;
      const touched = ('incremental' in chunk ? (chunk.incremental ?? []) : []).flatMap((part) =>
        Object.keys(('data' in part && part.data) || {}).map((field) => [...(part.path ?? []), field]),
      );
      const data = touched.reduce((tree, path) => graft(tree, response.data, path), (cached ?? response.data) as Tree);
      return { ...response, data: data as Data, extensions: { ...response.extensions, ...chunk.extensions } };
    };
    return request;
  }
}
