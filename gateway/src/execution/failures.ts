import type { GraphQLFormattedError } from 'graphql';
import type { Data } from '../subgraphs/result.ts';
import { read } from './data.ts';

export type Path = readonly (string | number)[];

export interface Failure {
  error: GraphQLFormattedError;
  /** The part of the subgraph's path that lies below the null it left. */
  below: Path;
}

/**
 * Errors, pinned to the place in the data that they left empty. The reply reports each when it reaches that place, so
 * paths are the client's own however the planner aliased, batched or de-duplicated the fetch.
 */
export class Failures {
  /** Errors that belong to no field. */
  readonly unplaced: GraphQLFormattedError[] = [];
  readonly #ofFields = new Map<object, Map<string | number, Failure>>();
  readonly #ofObjects = new Map<object, { error: GraphQLFormattedError; keys: ReadonlySet<string> }[]>();

  get isEmpty(): boolean {
    return this.#ofFields.size === 0 && this.#ofObjects.size === 0;
  }

  /** A subgraph's error, at its path from `object`. */
  addAt(object: object, path: Path, error: GraphQLFormattedError): void {
    const [key = '', ...below] = path;
    const value = read(object as Data, key as string);
    if (below.length > 0 && typeof value === 'object' && value !== null) return void this.addAt(value, below, error);
    const fields = this.#ofFields.get(object) ?? new Map<string | number, Failure>();
    if (!fields.has(key)) fields.set(key, { error, below });
    this.#ofFields.set(object, fields);
  }

  /** A fetch gave nothing for `object`, and was to have given `keys`. */
  addFor(object: object, keys: ReadonlySet<string>, error: GraphQLFormattedError): void {
    this.#ofObjects.set(object, [...(this.#ofObjects.get(object) ?? []), { error, keys }]);
  }

  of(object: object): GraphQLFormattedError | undefined {
    return this.#ofObjects.get(object)?.[0]?.error;
  }

  /** Why the value under `key` is null or missing, if a failure is the reason. */
  at(object: object, key: string | number): Failure | undefined {
    const own = this.#ofFields.get(object)?.get(key);
    if (own || read(object as Data, key as string) !== undefined) return own;
    const failed = this.#ofObjects.get(object);
    // A field that no failed fetch was to give is missing because its own fetch needed one that was.
    const cause = failed?.find(({ keys }) => keys.has(key as string)) ?? failed?.[0];
    return cause && { error: cause.error, below: [] };
  }
}
