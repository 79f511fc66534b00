import type { PossibleTypes } from '../apollo/load.ts';
import { type FetchNode, type Input, typenamesOf } from '../apollo/plan.ts';
import { type Data, isRecord } from '../core/json.ts';
import { isOfType, merge } from './data.ts';
import type { Failure, Failures } from './failures.ts';

/** Picks out of an object the key and the `@requires` fields that another subgraph needs. */
class Picker {
  /** The failures of the first input that failed. */
  causes: readonly Failure[] = [];
  readonly #types: PossibleTypes;
  readonly #failures: Failures;

  constructor(types: PossibleTypes, failures: Failures) {
    this.#types = types;
    this.#failures = failures;
  }

  /** False if an input is missing. */
  pick(source: Data, inputs: readonly Input[], picked: Data): boolean {
    let isComplete = true;
    for (const input of inputs) {
      if (input.kind === 'InlineFragment') {
        if (!input.typeCondition || isOfType(source, input.typeCondition, this.#types)) {
          isComplete = this.pick(source, input.selections, picked) && isComplete;
        } else if (this.#types.has(source.__typename as string)) this.#blame(this.#failures.ofTypename(source));
        continue;
      }
      const value = this.#pickMember(source, input.alias ?? input.name, input.selections);
      if (value === undefined) isComplete = false;
      else if (picked[input.name] === undefined) picked[input.name] = value;
      else merge(picked, { [input.name]: value }, this.#types);
    }
    return isComplete;
  }

  #pickMember(holder: object, key: string | number, inputs: readonly Input[] | undefined): unknown {
    const value = (holder as Data)[key];
    if (value === undefined || value === null) this.#blame(this.#failures.at(holder, key));
    if (Array.isArray(value)) return value.map((_, index) => this.#pickMember(value, index, inputs));
    if (!inputs || !isRecord(value)) return value;
    const picked: Data = {};
    // An object that lacks an input is one that its owner could not find.
    return this.pick(value, inputs, picked) ? picked : null;
  }

  #blame(failures: readonly Failure[]): void {
    if (this.causes.length === 0) this.causes = failures;
  }
}

export interface Entities {
  /** The objects that each distinct representation stands for, by its JSON. */
  byJson: Map<string, Data[]>;
  /** Objects that cannot be asked about, because an input has failed. */
  blocked: Map<Data, readonly Failure[]>;
}

export function groupEntities(fetch: FetchNode, objects: Data[], types: PossibleTypes, failures: Failures): Entities {
  const entities: Entities = { byJson: new Map(), blocked: new Map() };
  const typenames = typenamesOf(fetch);
  for (const object of objects) {
    const picker = new Picker(types, failures);
    const representation: Data = {};
    const isComplete = picker.pick(object, fetch.requires ?? [], representation);
    if (picker.causes.length > 0) {
      entities.blocked.set(object, picker.causes);
      continue;
    }
    if (!isComplete || !representation.__typename) continue;
    for (const { type, sentAs } of typenames) if (isOfType(object, type, types)) representation.__typename = sentAs;
    const json = JSON.stringify(representation);
    const same = entities.byJson.get(json);
    if (same) same.push(object);
    else entities.byJson.set(json, [object]);
  }
  return entities;
}
