import { type DocumentNode, type ExecutionResult, execute, type GraphQLSchema } from 'graphql';
import { LRUCache } from 'lru-cache';
import { type CompiledQuery, compile, conditionVariables, prepareForCompiling, type Variables } from './compile.ts';

/** Compiling costs as much as many interpreted runs, so an operation that is seldom seen never pays for it. */
const RUNS_BEFORE_COMPILING = 10;
const MOST_OPERATIONS = 300;

export interface Execution {
  /** Identifies the document's text. */
  hash: string;
  document: DocumentNode;
  operationName?: string | null | undefined;
  variables?: Variables | undefined;
  rootValue: unknown;
  context: unknown;
}

interface Entry {
  runs: number;
  compiled?: CompiledQuery | undefined;
}

/** Runs operations with graphql-js, and compiles the queries that keep coming with graphql-jit. */
export class Executor {
  readonly #schema: GraphQLSchema;
  readonly #conditions = new WeakMap<DocumentNode, string[]>();
  readonly #entries = new LRUCache<string, Entry>({ max: MOST_OPERATIONS });

  constructor(schema: GraphQLSchema) {
    this.#schema = schema;
    prepareForCompiling(schema);
  }

  async execute(execution: Execution): Promise<ExecutionResult> {
    const { document, operationName, variables, rootValue, context } = execution;
    const result = await this.#compiled(execution)?.(rootValue, context, variables);
    // With no data, the variables were refused and nothing has run. graphql-js has the words that callers know.
    if (result?.data !== undefined) return result;
    const schema = this.#schema;
    return execute({ schema, document, operationName, variableValues: variables, rootValue, contextValue: context });
  }

  #compiled(execution: Execution): CompiledQuery | undefined {
    const { hash, document, operationName, variables = {} } = execution;
    const names = this.#conditions.get(document) ?? conditionVariables(document);
    this.#conditions.set(document, names);
    if (names.some((name) => typeof variables[name] !== 'boolean')) return undefined;

    const key = `${hash} ${operationName ?? ''} ${names.map((name) => variables[name]).join()}`;
    const entry = this.#entries.get(key) ?? { runs: 0 };
    if (entry.runs === 0) this.#entries.set(key, entry);
    entry.runs += 1;
    if (entry.runs === RUNS_BEFORE_COMPILING + 1) {
      entry.compiled = compile(this.#schema, document, operationName ?? undefined, variables);
    }
    return entry.compiled;
  }
}
