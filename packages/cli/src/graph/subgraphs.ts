import type { Subgraph } from '@backline/checks';
import { StartupError, toError } from '@backline/service';
import { z } from 'zod';
import type { SchemaSource, SubgraphEntry, SupergraphConfig } from './config.ts';
import { displayPath, readSource } from './files.ts';

const INTROSPECTION_TIMEOUT_MS = 10_000;
const introspectionShape = z.object({ data: z.object({ _service: z.object({ sdl: z.string() }) }) });

async function introspect({ url, headers }: SchemaSource & { kind: 'running' }): Promise<string> {
  const response = await fetch(url, {
    method: 'POST',
    headers: { ...headers, 'content-type': 'application/json' },
    body: JSON.stringify({ query: 'query SubgraphIntrospectQuery { _service { sdl } }' }),
    signal: AbortSignal.timeout(INTROSPECTION_TIMEOUT_MS),
  });
  if (response.status === 401) throw new Error('it answered 401; send its secret in `introspection_headers`');
  if (!response.ok) throw new Error(`it answered ${response.status}`);
  const body = introspectionShape.safeParse(await response.json().catch(() => undefined));
  if (!body.success) throw new Error('it did not answer `_service { sdl }` as a subgraph does');
  return body.data.data._service.sdl;
}

export async function loadSubgraph(entry: SubgraphEntry, config: SupergraphConfig): Promise<Subgraph> {
  const { name, routingUrl: url, schema } = entry;
  if (schema.kind === 'inline') return { name, url, sdl: schema.sdl, file: `the sdl of ${name}` };
  const file = schema.kind === 'file' ? displayPath(schema.path, config.root) : URL.parse(schema.url)?.origin;
  try {
    const sdl = schema.kind === 'file' ? readSource(schema.path) : await introspect(schema);
    return { name, url, sdl, file: file ?? name };
  } catch (error) {
    const cause = toError(toError(error).cause ?? error).message.replace(/\.$/, '');
    const from = schema.kind === 'running' ? ` from ${file}` : '';
    throw new StartupError(`${displayPath(config.file)}: cannot read the schema of ${name}${from}: ${cause}.`);
  }
}
