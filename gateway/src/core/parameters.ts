import { badRequest, tooComplex } from './errors.ts';
import { type Data, isRecord, parseJson } from './json.ts';
import type { GraphQLParameters } from './operation.ts';

/** Well within what `JSON.stringify` can write again for a subgraph. */
const DEEPEST_JSON = 500;
/** What costs a parser time: an object or a list, a string, and an integer that must keep its digits. */
const COSTLY_TOKEN = /[[\]{}]|"[^"\\]*(?:\\.[^"\\]*)*"?|\d{16,}/g;
const NAMES = ['query', 'operationName', 'variables', 'extensions', 'documentId', 'doc_id'];

/** A megabyte of tiny objects takes `JSON.parse` over 100 ms, so they are counted first. */
function checkValues(text: string, max: number): void {
  if (text.length <= Math.min(max, 2 * DEEPEST_JSON)) return;
  let values = 0;
  let depth = 0;
  for (const [token] of text.matchAll(COSTLY_TOKEN)) {
    if (token === ']' || token === '}') depth -= 1;
    else values += 1;
    if (token === '[' || token === '{') depth += 1;
    if (depth < 0) return;
    if (depth > DEEPEST_JSON) throw badRequest(`The JSON is nested more than ${DEEPEST_JSON} deep.`);
    if (values > max) {
      throw tooComplex(`The body has more than ${max} objects, lists, keys and strings`, 'MAX_BODY_VALUES', max);
    }
  }
}

/** Parses JSON that a client sent. `what` names it in the refusal. */
export function parseClientJson(text: string, maxValues: number, what = 'The body'): unknown {
  checkValues(text, maxValues);
  try {
    return parseJson(text.charCodeAt(0) === 0xfeff ? text.slice(1) : text);
  } catch {
    throw badRequest(`${what} is not valid JSON.`);
  }
}

/** What a GET's query string holds, as the body that a POST would have had. */
export function parseSearch(search: string, maxValues: number): Data {
  const given = new URLSearchParams(search);
  const body: Data = {};
  for (const name of NAMES) {
    const [text, repeat] = given.getAll(name);
    if (repeat !== undefined) throw badRequest(`\`${name}\` may be given only once.`);
    const isJson = name === 'variables' || name === 'extensions';
    body[name] = text && isJson ? parseClientJson(text, maxValues, `\`${name}\``) : text || undefined;
  }
  return body;
}

function textIn(body: Data, name: string): string | undefined {
  const value = body[name] ?? '';
  // A client of graphql-ws or graphql-sse must send a `query`, so beside an id it sends an empty one.
  if (typeof value === 'string') return value || undefined;
  throw badRequest(`\`${name}\` must be a string.`);
}

function objectIn(body: Data, name: string): Data | undefined {
  const value = body[name] ?? undefined;
  if (value === undefined || isRecord(value)) return value;
  throw badRequest(`\`${name}\` must be an object.`);
}

/** Reads a request, whatever carried it. Throws a `Refusal` for anything but a GraphQL request. */
export function readParameters(body: unknown): GraphQLParameters {
  if (Array.isArray(body)) throw badRequest('Operations cannot be batched. Send each in a request of its own.');
  if (!isRecord(body)) throw badRequest('The body must be an object.');
  const query = textIn(body, 'query');
  const operationName = textIn(body, 'operationName');
  const variables = objectIn(body, 'variables') ?? {};
  const extension = objectIn(objectIn(body, 'extensions') ?? {}, 'persistedQuery');
  const documentId = textIn(body, 'documentId') ?? textIn(body, 'doc_id');
  if (documentId) {
    // Only a hash can be checked against a text. Any other id stands for its listed text alone.
    const id = documentId.replace(/^sha256:/, '');
    return { query: id === documentId ? undefined : query, id, operationName, variables };
  }
  if (extension && extension.version !== 1) throw badRequest('Unsupported persisted query version');
  const id = extension && textIn(extension, 'sha256Hash');
  if (extension && !id) throw badRequest('A `persistedQuery` must have a `sha256Hash`.');
  return { query, id, operationName, variables };
}
