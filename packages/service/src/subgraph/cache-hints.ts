import {
  defaultFieldResolver,
  type GraphQLNamedType,
  type GraphQLSchema,
  getNamedType,
  isCompositeType,
  isObjectType,
} from 'graphql';
import { currentScope, limitMaxAge } from '../request-scope.ts';
import { directiveArguments, type Field } from './declared-types.ts';

interface Hint {
  maxAge?: number | undefined;
  scope?: string | undefined;
  inheritMaxAge?: boolean | undefined;
}

function restrict({ maxAge, scope }: Hint): void {
  const request = currentScope();
  if (maxAge !== undefined) limitMaxAge(maxAge);
  if (request && scope === 'PRIVATE') request.isPrivate = true;
}

function hintAmong(nodes: Parameters<typeof directiveArguments>[1]): Hint {
  const hint: Hint = directiveArguments('cacheControl', nodes) ?? {};
  return hint.inheritMaxAge ? { ...hint, maxAge: undefined } : hint;
}

function hintOfType({ astNode, extensionASTNodes }: GraphQLNamedType): Hint {
  return hintAmong([astNode, ...extensionASTNodes]);
}

/** A field's own hint wins over its type's. With neither, a root field or an object is not cached, and a leaf inherits. */
function hintOfField(field: Field, isRoot: boolean): Hint {
  const type = getNamedType(field.type);
  const [own, ofType] = [hintAmong([field.astNode]), isCompositeType(type) ? hintOfType(type) : {}];
  const inherits = !isRoot && (!isCompositeType(type) || own.inheritMaxAge || ofType.inheritMaxAge);
  return { maxAge: own.maxAge ?? ofType.maxAge ?? (inherits ? undefined : 0), scope: own.scope ?? ofType.scope };
}

/** `_entities` takes the hints of the types that it is asked for. */
function hintOfEntities(hintsByType: Map<unknown, Hint>, representations: unknown): Hint {
  const names = new Set((representations as ({ __typename?: unknown } | null)[]).map((each) => each?.__typename));
  const hints = [...names].flatMap((name) => hintsByType.get(name) ?? []);
  const ages = hints.flatMap(({ maxAge }) => maxAge ?? []);
  return {
    maxAge: ages.length > 0 ? Math.min(...ages) : 0,
    scope: hints.find(({ scope }) => scope === 'PRIVATE')?.scope,
  };
}

/**
 * Gives `@cacheControl` the meaning that Apollo Server's plugin does. That plugin works out a hint for every value in
 * every response. This works each out once, and leaves the fields that restrict nothing as they are.
 */
export function applyCacheHints(schema: GraphQLSchema): void {
  const types = Object.values(schema.getTypeMap()).filter(({ name }) => !name.startsWith('__'));
  const hintsByType = new Map<unknown, Hint>(types.map((type) => [type.name, hintOfType(type)]));
  const roots = [schema.getQueryType(), schema.getMutationType()];
  for (const type of types.filter(isObjectType)) {
    for (const field of Object.values(type.getFields())) {
      const hint = hintOfField(field, roots.includes(type));
      if (hint.maxAge === undefined && hint.scope !== 'PRIVATE') continue;
      const { resolve = defaultFieldResolver } = field;
      const isEntities = field.name === '_entities';
      field.resolve = (parent, values, context, info) => {
        restrict(isEntities ? hintOfEntities(hintsByType, values.representations) : hint);
        return resolve(parent, values, context, info);
      };
    }
  }
}
