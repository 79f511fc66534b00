import { type Environment, parseSettings, StartupError, toError } from '@backline/service';
import { type DocumentNode, GraphQLError, type GraphQLFormattedError, type GraphQLSchema, parse } from 'graphql';
import { Pricing } from '../admit/cost.ts';
import { within } from '../admit/deadline.ts';
import { tooSlow, unplannable } from '../admit/errors.ts';
import { checkLines, limitBehind } from '../admit/limits.ts';
import { definitionIn, Operation } from '../admit/operation.ts';
import { printForPlanner } from '../admit/planner-input.ts';
import { type Limits, limitSettings } from '../admit/settings.ts';
import { checkBounds, checkRules } from '../admit/validation.ts';
import { detachText } from '../apollo/graphql-js.ts';
import { Refusal } from '../core/errors.ts';
import type { Variables } from '../core/operation.ts';

export interface SupergraphInspector {
  schema: GraphQLSchema;
  /** Validates, prices and plans an operation as the gateway would, for a client who is denied nothing. */
  check(query: string, variables?: Variables, operationName?: string): { errors: GraphQLError[]; cost?: number };
  /** Only prices a document of one operation that is taken to be valid, which is far quicker. Gives why it would be refused. */
  price(document: DocumentNode, variables?: Variables): GraphQLError[];
  /** The arguments, as "Type.field(argument:)", whose default the gateway would refuse. Each has a sentence that says why. */
  refusedDefaults(): { coordinate: string; message: string }[];
}

function toGraphQLError({ message, locations, path, extensions }: GraphQLFormattedError): GraphQLError {
  return Object.assign(new GraphQLError(message, { path, extensions }), { locations });
}

function verdictOf(costOf: () => number): ReturnType<SupergraphInspector['check']> {
  try {
    return { errors: [], cost: costOf() };
  } catch (error) {
    if (error instanceof Refusal) return { errors: error.errors.map(toGraphQLError) };
    throw error;
  }
}

function parseWithin(text: string, limits: Limits): DocumentNode {
  checkLines(text, limits);
  try {
    const document = parse(text, { maxTokens: limits.MAX_TOKENS });
    detachText(document);
    return document;
  } catch (thrown) {
    const error = thrown instanceof GraphQLError ? thrown.toJSON() : { message: toError(thrown).message };
    throw limitBehind(error, limits) ?? new Refusal(400, [error]);
  }
}

/** Loads a supergraph as the gateway would, with no port, no network and no thread. Rejects with the reason if it cannot. */
export async function inspectSupergraph(sdl: string, environment: Environment = {}): Promise<SupergraphInspector> {
  const limits = parseSettings(limitSettings, environment);
  // A process that only serves has no use for Apollo's libraries on its main thread.
  const { loadSupergraph } = await import('../apollo/load.ts');
  const { supergraph, planner } = await loadSupergraph(sdl).catch(({ message, cause }: Error) => {
    throw new StartupError(message, { cause });
  });
  const { schema } = supergraph;
  const pricing = new Pricing(schema, supergraph.costs);

  function priced(document: DocumentNode, variables: Variables, operationName?: string) {
    const operation = new Operation({ supergraph, limits, pricing }, document, definitionIn(document, operationName));
    const choices = { canDefer: true, access: () => undefined, labels: [] };
    return { operation, ...operation.check(variables, choices, limits.MAX_COST) };
  }

  function costOf(text: string, variables: Variables, operationName: string | undefined): number {
    const document = parseWithin(text, limits);
    checkBounds(schema, document, limits);
    const errors = checkRules(schema, document, limits);
    if (errors.length > 0) throw new Refusal(400, errors);
    const { operation, variant, cost } = priced(document, variables, operationName);
    const fetched = printForPlanner(operation.definition, variant.fetched);
    if (fetched === undefined) return cost;
    const outcome = within(limits.MAX_PLANNING_MS, () => planner.plan(fetched));
    if (!outcome) throw tooSlow(limits);
    if ('reason' in outcome) throw unplannable(outcome.reason);
    return cost;
  }

  return {
    schema,
    refusedDefaults: () => pricing.refusedDefaults(),
    check: (text, variables = {}, operationName) =>
      verdictOf(() => costOf(text, variables, operationName || undefined)),
    price: (document, variables = {}) => verdictOf(() => priced(document, variables).cost).errors,
  };
}
