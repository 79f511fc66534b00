import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { listen, NODE_FLAGS } from '@backline/service';
import { BODIES } from './inputs/bodies.ts';

// How long the costliest requests hold the gateway's thread, under the default limits. Each is sent once, as new.

const SONGS = Array.from({ length: 200 }, (_, id) => ({ __typename: 'Song', id: String(id) }));

/** Stands for every subgraph. It finds songs for the aliases that ask for many, and nothing else. */
const subgraph = createServer(async (request, response) => {
  const aliases = (await text(request)).match(/many\d+/g) ?? [];
  response.end(JSON.stringify({ data: Object.fromEntries(aliases.map((alias) => [alias, SONGS])) }));
});
const subgraphUrl = `${await listen(subgraph, 0, '127.0.0.1')}/graphql`;
const folder = mkdtempSync(join(tmpdir(), 'backline-inputs-'));
const SUPERGRAPH = join(folder, 'supergraph.graphql');
const sdl = readFileSync(join(import.meta.dirname, '../supergraph.graphql'), 'utf8');
writeFileSync(SUPERGRAPH, sdl.replace(/(@join__graph\(name: "\w+", url: )"[^"]*"/g, `$1"${subgraphUrl}"`));

const environment = JSON.stringify({ PORT: '0', SUPERGRAPH, MAX_EVENT_LOOP_DELAY_MS: '0' });
const gateway = fork(join(import.meta.dirname, 'inputs/gateway.ts'), [environment], { execArgv: [...NODE_FLAGS] });
const [origin] = await once(gateway, 'message');

async function send(body: string): Promise<Record<string, unknown>> {
  const headers = { 'content-type': 'application/json' };
  const reply = await (await fetch(`${origin}/graphql`, { method: 'POST', headers, body })).text();
  gateway.send('How long?');
  const [heldMs] = await once(gateway, 'message');
  const { code = 'answered', limit } = JSON.parse(reply).errors?.[0].extensions ?? {};
  return {
    'held, ms': Math.round(heldMs),
    'sent, KB': body.length >> 10,
    'reply, bytes': reply.length,
    outcome: limit ?? code,
  };
}

await send(JSON.stringify({ query: '{ songs(name: "warm") { id } __type(name: "Song") { name } }' }));
const rows: Record<string, unknown> = {};
for (const [name, make] of Object.entries(BODIES)) rows[name] = await send(make());
console.table(rows);

gateway.disconnect();
subgraph.close();
subgraph.closeAllConnections();
rmSync(folder, { recursive: true });
