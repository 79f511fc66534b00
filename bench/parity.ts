// Checks that Hive Gateway, serving our supergraph, gives the same data as our gateway for every example.
import assert from 'node:assert/strict';
import { getOperationAST, OperationTypeNode, parse } from 'graphql';
import { queryAt } from '../e2e/support/query.ts';
import { startContender } from './gateways/contenders.ts';
import { exampleNames, readExample } from './gateways/examples.ts';
import { installPeers } from './gateways/peers.ts';
import { openTestbed } from './gateways/testbed.ts';

/** A write makes new ids and random choices each time, so only the kinds of its values can be compared. */
function outline(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(outline);
  if (typeof value !== 'object' || value === null) return value === null ? null : typeof value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, outline(inner)]));
}

installPeers();
await using testbed = await openTestbed({ generatedArtists: 0, accounts: 1, isUnderLoad: false });
// Hive's default runtime cannot plan `upcomingConcerts`, an @interfaceObject with @requires. Its Rust planner can.
const setup = { testbed, isCaching: false, hiveRuntime: 'router' } as const;
await using backline = await startContender('backline', setup);
await using hive = await startContender('hiveGateway', setup);

for (const name of exampleNames()) {
  const text = readExample(name);
  const type = getOperationAST(parse(text))?.operation;
  if (type === OperationTypeNode.SUBSCRIPTION) continue;
  const ask = async (url: string): Promise<unknown> => {
    const { data, errors } = await queryAt(url)(text, {}, testbed.accounts[0]?.headers);
    assert.ok(
      data && !errors,
      `${name} failed at ${url === hive.url ? 'Hive' : 'Backline'}: ${JSON.stringify(errors)}`,
    );
    return type === OperationTypeNode.QUERY ? data : outline(data);
  };
  assert.deepEqual(await ask(hive.url), await ask(backline.url));
  console.log(`${name}: the same ${type === OperationTypeNode.QUERY ? 'data' : 'fields'}`);
}
