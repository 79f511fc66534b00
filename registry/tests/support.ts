import { gzipSync } from 'node:zlib';
import { Report } from '@apollo/usage-reporting-protobuf';
import { calculateReferencedFieldsByType, usageReportingSignature } from '@apollo/utils.usagereporting';
import { clientSchemaOf } from '@backline/checks';
import { openRuntime } from '@backline/service/testing';
import { getOperationAST, parse } from 'graphql';
import { settings, startRegistry } from '../src/index.ts';

export const ADMIN_KEY = 'service:backline:the-first-key';

export const LINK = `extend schema @link(url: "https://specs.apollo.dev/federation/v2.9",
  import: ["@key", "@external", "@requires", "@override", "@inaccessible", "@authenticated", "@cost", "@policy"])`;

export const SHELF = `${LINK}
type Query { records(limit: Int! = 5): [Record!] }
type Record @key(fields: "id") {
  id: ID!
  title: String!
  label: String
  year: Int
}
`;

export const REVIEWS = `${LINK}
type Record @key(fields: "id") {
  id: ID!
  stars: Int
  votes: Int
}
`;

const OUTCOME =
  'result check { id passed url notes problems { code message } changes { id needsApproval isUnused remark usage { safelisted clients { name requests } } } }';

/** A registry in this process. Two on one database are replicas. */
export async function openRegistry(databaseUrl: string, environment = {}) {
  const own = { DATABASE_URL: databaseUrl, REGISTRY_ADMIN_KEY: ADMIN_KEY, REGISTRY_PORT: '0', ...environment };
  const runtime = await openRuntime(settings, own, 'registry');
  const origin = await startRegistry(runtime).catch(async (error) => {
    await runtime.close();
    throw error;
  });
  const post = (path, body, headers = {}) =>
    fetch(origin + path, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    });

  async function ask(query, variables = {}, key = ADMIN_KEY) {
    const { data, errors } = await (await post('/graphql', { query, variables }, { 'x-api-key': key })).json();
    if (errors) throw new Error(`${errors[0].extensions.code}: ${errors[0].message}`);
    return data;
  }

  async function take(ref, steps, { key, dryRun = false, force = false, git } = {}) {
    const query = `mutation ($ref: ID!, $steps: [StepInput!]!, $dryRun: Boolean!, $force: Boolean!, $git: GitContextInput) {
      publish(ref: $ref, steps: $steps, dryRun: $dryRun, force: $force, git: $git) { ${OUTCOME} }
    }`;
    return (await ask(query, { ref, steps, dryRun, force, git }, key)).publish;
  }

  const read = async (ref, fields) =>
    (await ask(`query ($ref: ID!) { variant(ref: $ref) { ... on GraphVariant { ${fields} } } }`, { ref })).variant;

  const send = (body, key = ADMIN_KEY) =>
    fetch(`${origin}/api/ingress/traces`, {
      method: 'POST',
      headers: { 'x-api-key': key, 'content-encoding': 'gzip' },
      body,
    });

  return {
    origin,
    url: `${origin}/graphql`,
    runtime,
    post,
    ask,
    take,
    read,
    send,
    close: () => runtime.close(),
    /** `schemas` has each subgraph's SDL by its name. */
    publish: (ref, schemas, options?) =>
      take(
        ref,
        Object.entries(schemas).map(([subgraph, sdl]) => ({ subgraph, sdl, url: `http://${subgraph}/graphql` })),
        options,
      ),
    createKey: async (input) =>
      (await ask('mutation ($input: KeyInput!) { createKey(input: $input) { secret } }', { input })).createKey.secret,
    /** Reports requests as a gateway would. Each is `{ query, client, version, requests, errors, latencyCount }`. */
    async report(ref, requests, endTime = new Date()) {
      const schema = clientSchemaOf((await read(ref, 'supergraph')).supergraph);
      const response = await send(encodeReport(ref, schema, requests, endTime));
      if (!response.ok) throw new Error(await response.text());
    },
  };
}

export function encodeReport(graphRef, schema, sent, endTime = new Date()) {
  const tracesPerQuery = {};
  for (const {
    query,
    client = 'web',
    version = '1',
    requests = 1,
    errors = 0,
    latencyCount = [-96, requests],
  } of sent) {
    const document = parse(query);
    const name = getOperationAST(document).name?.value;
    const key = `# ${name ?? '-'}\n${usageReportingSignature(document, name ?? '')}`;
    tracesPerQuery[key] ??= {
      statsWithContext: [],
      referencedFieldsByType: calculateReferencedFieldsByType({
        document,
        schema,
        resolvedOperationName: name ?? null,
      }),
    };
    tracesPerQuery[key].statsWithContext.push({
      context: { clientName: client, clientVersion: version },
      queryLatencyStats: { requestCount: requests, requestsWithErrorsCount: errors, latencyCount },
    });
  }
  const seconds = Math.floor(endTime.getTime() / 1000);
  return gzipSync(
    Report.encode({ header: { graphRef }, endTime: { seconds }, tracesPreAggregated: true, tracesPerQuery }).finish(),
  );
}
