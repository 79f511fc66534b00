import type { DocumentNode } from 'graphql';
import { countTokens, detachText } from '../apollo/graphql-js.ts';
import type { Supergraph } from '../apollo/load.ts';
import type { QueryPlan } from '../apollo/plan.ts';
import { type ByteCache, byteCache } from '../core/byte-cache.ts';
import type { Client } from '../core/client.ts';
import { Refusal, tooComplex } from '../core/errors.ts';
import type { ParsedRequest, Variables } from '../core/operation.ts';
import { accessOf } from './access.ts';
import { type Admitted, subscriptionIn } from './admitted.ts';
import { Pricing } from './cost.ts';
import { unplannable } from './errors.ts';
import { type Introspection, plainValuesIn } from './introspection.ts';
import { checkCopies } from './limits.ts';
import { definitionIn, Operation, type OperationOptions, type Variant } from './operation.ts';
import { isSplit, labelsOn } from './overrides.ts';
import { notInSafelist } from './persisted.ts';
import { printForPlanner } from './planner-input.ts';
import { onThread } from './planning.ts';
import type { AdmissionSettings } from './settings.ts';
import { checkBounds } from './validation.ts';

/** What the heap holds: the syntax tree for each token, and the plan and the response's shape for each selection. */
const BYTES_PER_TOKEN = 400;
const BYTES_PER_SELECTION = 700;
/** What introspection may answer for each value that it selects, or each character of the supergraph. */
const INTROSPECTION_BYTES = 25;
/** Whose turn on the thread it is when no client has asked. */
const WARMING = 'warming';

type Source = Pick<ParsedRequest, 'text' | 'document'>;

/** A document that has passed the size limits and validation. */
interface Entry extends Source {
  /** The operations that have been asked for, by name. */
  operations: Map<string | undefined, Operation>;
}

export interface AdmissionOptions {
  supergraph: Supergraph;
  settings: AdmissionSettings;
  isListed(document: DocumentNode): boolean;
  /** Whether operations need the signatures that usage reports name them by. */
  needsSignatures: boolean;
}

function variantsIn({ operations }: Entry): Variant[] {
  return [...operations.values()].flatMap(({ variants }) => [...variants.values()]);
}

function bytesHeldBy(entry: Entry): number {
  const selections = variantsIn(entry).reduce((sum, { size }) => sum + size, 0);
  return countTokens(entry.document) * BYTES_PER_TOKEN + selections * BYTES_PER_SELECTION;
}

/** The checks that every operation passes, whatever its transport, and the cache of those that are validated and planned. */
export class Admission {
  /** By the document's text. */
  readonly cache: ByteCache<Entry>;
  readonly #options: AdmissionOptions & OperationOptions;
  readonly #validating = new Map<string, Promise<Entry>>();

  constructor(options: AdmissionOptions) {
    const { supergraph, settings } = options;
    this.cache = byteCache(settings.OPERATION_CACHE_MB, bytesHeldBy);
    this.#options = { ...options, limits: settings, pricing: new Pricing(supergraph.schema, supergraph.costs) };
  }

  /** In order: size, safelist, validation, variables, access, cost, plan. Rejects with a `Refusal`. */
  async admit(request: ParsedRequest, client: Client, canDefer: boolean): Promise<Admitted> {
    const { supergraph, settings } = this.#options;
    const known = this.cache.get(request.text);
    if (!known) this.#checkBounds(request);
    const isListed = this.#options.isListed((known ?? request).document);
    if (!isListed && !client.key?.isExemptFromSafelist) throw notInSafelist();
    const entry = known ?? (await this.#validate(request, client.id));

    const operation = this.#operationIn(entry, request.operationName);
    const { summary, usage } = operation;
    const labels = labelsOn(usage.labels, settings.OVERRIDE_LABELS, client);
    const choices = { canDefer, access: accessOf(client), labels };
    const maxCost = client.key?.maxCost ?? settings.MAX_COST;
    const { variant, values, cost } = this.#measuring(entry, operation, () =>
      operation.check(request.variables, choices, maxCost),
    );
    const plan = await this.#planOf(entry, operation, variant, client.id);
    checkCopies(plan, request.variables, settings);

    const subscription = subscriptionIn(plan, request, variant, values);
    return {
      summary,
      cost,
      isPersonal: !isListed || cost > settings.MAX_COST || usage.labels.some(isSplit),
      moving: usage.overrides.map(({ field, label, from, to }) => ({
        field,
        label,
        subgraph: labels.includes(label) ? to : from,
      })),
      subscription,
      supergraph,
      introspection: usage.hasIntrospection
        ? await this.#introspect(entry, summary.name, values, client.id)
        : undefined,
      plan,
      shape: variant.shape,
      variables: subscription?.parameters.variables ?? request.variables,
    };
  }

  /** Plans what an earlier supergraph ran most, before any client asks, and passes over what no longer fits. */
  async warm(earlier: Admission, most: number, budgetMs: number): Promise<void> {
    const deadline = performance.now() + budgetMs;
    const planned = [...earlier.cache.values()].flatMap((source) =>
      [...source.operations].flatMap(([name, { variants }]) =>
        [...variants.values()].filter(({ plan }) => plan).map((choices) => ({ source, name, choices })),
      ),
    );
    planned.sort((one, other) => other.choices.uses - one.choices.uses);
    for (const { source, name, choices } of planned.slice(0, most)) {
      if (performance.now() > deadline) return;
      try {
        const entry = this.cache.get(source.text) ?? (await this.#validate(source, WARMING));
        const operation = this.#operationIn(entry, name);
        const labels = operation.usage.labels.filter((label) => choices.labels.includes(label));
        const variant = this.#measuring(entry, operation, () => operation.variantFor({ ...choices, labels }));
        await this.#planOf(entry, operation, variant, WARMING);
        // Halved, so that an operation that clients have stopped sending gives way over a few reloads.
        variant.uses = Math.ceil(choices.uses / 2);
      } catch {
        // The first client to send it is told why.
      }
    }
  }

  #checkBounds({ document }: Source): void {
    detachText(document);
    checkBounds(this.#options.supergraph.schema, document, this.#options.limits);
  }

  #validate({ text, document }: Source, clientId: string): Promise<Entry> {
    const validated =
      this.#validating.get(text) ??
      onThread(this.#options, clientId, 'validate', text)
        .then((errors) => {
          if (errors.length > 0) throw new Refusal(400, errors);
          const entry = { text, document, operations: new Map() };
          this.cache.set(text, entry);
          return entry;
        })
        .finally(() => this.#validating.delete(text));
    this.#validating.set(text, validated);
    return validated;
  }

  #operationIn({ document, operations }: Entry, name: string | undefined): Operation {
    const definition = definitionIn(document, name);
    const ownName = definition.name?.value;
    const operation = operations.get(ownName) ?? new Operation(this.#options, document, definition);
    operations.set(ownName, operation);
    return operation;
  }

  /** `work` may add a variant, even if it then throws, and the cache measures a value only when it is new. */
  #measuring<Result>(entry: Entry, { variants }: Operation, work: () => Result): Result {
    const before = variants.size;
    try {
      return work();
    } finally {
      if (variants.size > before) this.cache.set(entry.text, { ...entry });
    }
  }

  async #introspect(
    { text }: Entry,
    name: string | undefined,
    values: Variables,
    clientId: string,
  ): Promise<Introspection> {
    const { supergraph, limits } = this.#options;
    const json = await onThread(this.#options, clientId, 'introspect', text, name, plainValuesIn(values));
    // The limit on size could only guess the length of each list. However large the schema, all of it may be asked for.
    const most = INTROSPECTION_BYTES * Math.max(limits.MAX_INTROSPECTION_SIZE, supergraph.sdl.length);
    if (json.length <= most) return JSON.parse(json);
    const finding = `The introspection would answer with ${json.length} bytes, which is too many for its size`;
    throw tooComplex(finding, 'MAX_INTROSPECTION_SIZE', limits.MAX_INTROSPECTION_SIZE);
  }

  #planOf(entry: Entry, operation: Operation, variant: Variant, clientId: string): Promise<QueryPlan> {
    variant.plan ??= this.#plan(entry, operation, variant, clientId).catch((error: unknown) => {
      // The next request tries again, unless that would only take the thread's time for the same refusal.
      if (!(error instanceof Refusal && error.isWellFormed)) variant.plan = undefined;
      throw error;
    });
    return variant.plan;
  }

  async #plan(
    { text }: Entry,
    { definition, summary }: Operation,
    variant: Variant,
    clientId: string,
  ): Promise<QueryPlan> {
    const options = this.#options;
    if (options.needsSignatures) summary.signature ??= await onThread(options, clientId, 'sign', text, summary.name);
    const fetched = printForPlanner(definition, variant.fetched);
    if (fetched === undefined) return { kind: 'QueryPlan' };
    const outcome = await onThread(options, clientId, 'plan', fetched, variant.labels);
    if ('reason' in outcome) throw unplannable(outcome.reason);
    return outcome.plan;
  }
}
