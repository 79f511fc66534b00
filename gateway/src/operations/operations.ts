import { type DocumentNode, GraphQLError, getOperationAST } from 'graphql';
import { type ByteCache, byteCache, bytesOf } from '../byte-cache.ts';
import type { Limits } from '../config.ts';
import type { Federation } from '../graph/federation.ts';
import { detachText } from '../locations.ts';
import { sizeOf } from './limits.ts';
import { type Admitted, Operation, type ParsedText, type Variables } from './operation.ts';
import { notInSafelist } from './persisted.ts';
import { validateDocument } from './validation.ts';

/** What the heap holds: the syntax tree for each token, and the plan and the reply's shape for each selection. */
const BYTES_PER_TOKEN = 400;
const BYTES_PER_SELECTION = 1000;

interface Entry extends ParsedText {
  /** The operations that have been asked for, by name. */
  operations: Map<string | undefined, Operation>;
}

export interface OperationRequest {
  /** Identifies the document's text. */
  hash: string;
  document: DocumentNode;
  operationName?: string | null | undefined;
  variables?: Variables | undefined;
}

interface Options {
  federation: Federation;
  limits: Limits;
  megabytes: number;
  isAllowed(document: DocumentNode): boolean;
}

function bytesHeldBy({ text, document }: Entry): number {
  let tokens = 0;
  for (let token = document.loc?.startToken ?? null; token; token = token.next) tokens += 1;
  return tokens * BYTES_PER_TOKEN + sizeOf(document).selections * BYTES_PER_SELECTION + bytesOf(text);
}

function unknownOperation(name: string | null | undefined): GraphQLError {
  const message = name ? `Unknown operation named "${name}".` : 'Say which operation to run, in `operationName`.';
  return new GraphQLError(message, { extensions: { code: 'OPERATION_RESOLUTION_FAILURE' } });
}

/** The gate that every operation passes, whatever its transport, and the cache of those that are parsed and planned. */
export class Operations {
  readonly cache: ByteCache<Entry>;
  readonly #options: Options;

  constructor(options: Options) {
    this.cache = byteCache(options.megabytes, bytesHeldBy);
    this.#options = options;
  }

  admit({ hash, document, operationName, variables = {} }: OperationRequest): Admitted | GraphQLError[] {
    const { federation, limits, isAllowed } = this.#options;
    let entry = this.cache.get(hash);
    if (!entry) {
      const text = detachText(document);
      if (!isAllowed(document)) return [notInSafelist()];
      const errors = validateDocument(federation.schema, document, limits);
      if (errors.length > 0) return errors;
      entry = { text, document, operations: new Map() };
      this.cache.set(hash, entry);
    }

    const definition = getOperationAST(entry.document, operationName || undefined);
    if (!definition) return [unknownOperation(operationName)];
    const name = definition.name?.value;
    const operation = entry.operations.get(name) ?? new Operation(federation, entry, definition);
    entry.operations.set(name, operation);
    return operation.admit(variables, limits);
  }
}
