import { type FieldNode, Kind, type ValueNode } from 'graphql';
import type { FieldSets } from '../apollo/field-sets.ts';
import { isPlannerAlias } from '../apollo/plan.ts';

/** Equal for equal values, in whatever order their members were written. */
function canonical(value: ValueNode): string {
  switch (value.kind) {
    case Kind.OBJECT:
      return `{${canonicalMembers(value.fields)}}`;
    case Kind.LIST:
      return `[${value.values.map(canonical)}]`;
    case Kind.VARIABLE:
      return `$${value.name.value}`;
    case Kind.STRING:
      return JSON.stringify(value.value);
    case Kind.NULL:
      return 'null';
    default:
      return String(value.value);
  }
}

function canonicalMembers(members: readonly { name: { value: string }; value: ValueNode }[] = []): string {
  return members
    .map(({ name, value }) => `${name.value}:${canonical(value)}`)
    .sort()
    .join();
}

/**
 * Chooses the response key under which each of the client's fields is fetched. The planner adds keys and required fields
 * under their own names, and takes any two fields with one response key for the same. So within an operation a fetch key
 * stands for one field with one set of arguments. It is the client's own key wherever that is free.
 */
export class FetchKeys {
  readonly #plannerKeys: FieldSets['plannerKeys'];
  readonly #meanings = new Map<string, string>();

  constructor(plannerKeys: FieldSets['plannerKeys']) {
    this.#plannerKeys = plannerKeys;
  }

  /** Fields in different `scopes` are kept apart, even if they are otherwise the same. */
  keyFor({ alias, name, arguments: given }: FieldNode, scope = ''): string {
    const key = (alias ?? name).value;
    const meaning = `${key}:${name.value}(${canonicalMembers(given)})${scope}`;
    for (let attempt = 0; ; attempt += 1) {
      const candidate = attempt === 0 ? key : `${key}__${attempt}`;
      const isShared = this.#plannerKeys.get(candidate);
      if (isShared === false || candidate in Object.prototype || isPlannerAlias(candidate)) continue;
      const taken = isShared ? `${candidate}:${candidate}()` : this.#meanings.get(candidate);
      if (taken !== undefined && taken !== meaning) continue;
      this.#meanings.set(candidate, meaning);
      return candidate;
    }
  }
}
