import type { GraphQLFormattedError } from 'graphql';
import type { KeyTree } from '../apollo/plan.ts';
import { type Data, isRecord } from '../core/json.ts';

export type Path = readonly (string | number)[];

export interface Failure {
  error: GraphQLFormattedError;
  /** The part of the subgraph's path that lies below the null it left. */
  below: Path;
  /** The error is another field's, whose null took this one with it. */
  isIndirect: boolean;
}

/** A fetch gave nothing for an object, and was to have given `keys`. */
interface Loss {
  keys: KeyTree;
  failures: readonly Failure[];
}

const NONE: readonly Failure[] = [];

export function pathOf({ path }: GraphQLFormattedError): Path {
  return Array.isArray(path) ? path : [];
}

function isIndex(step: unknown, length: number): step is number {
  return Number.isInteger(step) && (step as number) >= 0 && (step as number) < length;
}

/** Which of the entities in a fetch a path is about, if any. */
export function entityIn([field, index]: Path, entities: number): number | undefined {
  return field === '_entities' && isIndex(index, entities) ? index : undefined;
}

/** Whether a subgraph's path follows what it was asked and what it answered, to its end or to a null. */
export function leadsToField([step, ...below]: Path, asked: KeyTree, holder: unknown): boolean {
  const inner = typeof step === 'string' ? asked.get(step) : undefined;
  const keys = Array.isArray(holder) ? isIndex(step, holder.length) && asked : inner;
  if (!keys || step === undefined) return false;
  const value = Array.isArray(holder) || isRecord(holder) ? (holder as Data)[step] : undefined;
  return below.length === 0 || value === null || value === undefined || leadsToField(below, keys, value);
}

/**
 * Errors, pinned to the place in the data that they left empty. The response reports each when it reaches that place, so
 * paths are the client's own however the planner aliased, batched or deduplicated the fetch.
 */
export class Failures {
  /** Errors that belong to no field. */
  readonly unplaced: GraphQLFormattedError[] = [];
  readonly #ofFields = new Map<object, Map<string | number, Failure[]>>();
  readonly #ofObjects = new Map<object, Loss[]>();
  /** Losses below a key that has no value, which another fetch may yet give. */
  #waiting: { holder: Data; key: string; loss: Loss }[] = [];

  get isEmpty(): boolean {
    return this.#ofFields.size === 0 && this.#ofObjects.size === 0;
  }

  /** A subgraph's error, at its path from `holder`. */
  addAt(holder: object, path: Path, error: GraphQLFormattedError): void {
    const [key = '', ...below] = path;
    const value = (holder as Data)[key];
    if (below.length > 0 && typeof value === 'object' && value !== null) return void this.addAt(value, below, error);
    const fields = this.#ofFields.get(holder) ?? new Map<string | number, Failure[]>();
    const known = fields.get(key) ?? [];
    if (!known.some((failure) => failure.error === error)) known.push({ error, below, isIndirect: false });
    this.#ofFields.set(holder, fields.set(key, known));
  }

  addLoss(object: Data, keys: KeyTree, causes: readonly Omit<Failure, 'below'>[]): void {
    this.#addLoss(object, { keys, failures: causes.map((cause) => ({ ...cause, below: [] })) });
  }

  /** To be called after each merge: two subgraphs may each give some of the fields of one object. */
  spreadLosses(): void {
    if (this.#waiting.length === 0) return;
    const waiting = this.#waiting;
    this.#waiting = [];
    for (const { holder, key, loss } of waiting) this.#addLossUnder(holder, key, loss);
  }

  /** Why the value under `key` is null or missing, if failures are the reason. */
  at(holder: object, key: string | number): readonly Failure[] {
    const own = this.#ofFields.get(holder)?.get(key);
    if (own || (holder as Data)[key] !== undefined) return own ?? NONE;
    return this.#ofObjects.get(holder)?.find(({ keys }) => keys.has(key as string))?.failures ?? NONE;
  }

  /** Why an object from an `@interfaceObject` has no concrete type, if a failure is the reason. */
  ofTypename(object: Data): readonly Failure[] {
    return this.#ofObjects.get(object)?.find(({ keys }) => keys.has('__typename'))?.failures ?? NONE;
  }

  #addLoss(value: unknown, loss: Loss): void {
    if (Array.isArray(value)) for (const item of value) this.#addLoss(item, loss);
    else if (typeof value === 'object' && value !== null) {
      const known = this.#ofObjects.get(value) ?? [];
      if (known.some(({ keys }) => keys === loss.keys)) return;
      this.#ofObjects.set(value, [...known, loss]);
      for (const [key, keys] of loss.keys) if (keys.size > 0) this.#addLossUnder(value as Data, key, { ...loss, keys });
    }
  }

  #addLossUnder(holder: Data, key: string, loss: Loss): void {
    if (holder[key] === undefined) this.#waiting.push({ holder, key, loss });
    else this.#addLoss(holder[key], loss);
  }
}
